import { expect, it } from 'vitest';
import { affectedPaths } from '../../src/inventory/affected.js';
import { createRegistry } from '../../src/inventory/registry.js';
import { Snapshot } from '../../src/inventory/snapshot.js';
import { memoryTree } from '../../src/source/memory.js';

const files = {
  'src/lib.rs': 'mod a;\nmod b;\nfn one() {}\n',
  'src/a.rs': '',
  'src/b.rs': '',
  'a_test.go': 'package p\n\nfunc helper() { two() }\n\nfunc TestA(t *testing.T) { one() }\n',
  'b_test.go': 'package p\n',
};

it.each([
  ['src/lib.rs', 'fn one() {}', ['src/lib.rs']],
  ['src/lib.rs', 'mod a;', ['src/a.rs', 'src/lib.rs']],
  ['a_test.go', 'one()', ['a_test.go']],
  ['a_test.go', 'two()', ['a_test.go', 'b_test.go']],
])('follows only the influences of %s that deleting %s changes', async (path, text, expected) => {
  const side = (tree) => new Snapshot(memoryTree(tree), createRegistry());
  const sides = { base: side(files), head: side({ ...files, [path]: files[path].replace(text, '') }) };
  expect(await affectedPaths([path], sides)).toEqual(expected);
});
