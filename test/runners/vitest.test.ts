import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { findPackage } from '../../src/runners/node-package.js';
import { withTempFolder } from '../../src/runners/process.js';
import { vitest } from '../../src/runners/vitest.js';

/** A project that borrows the Vitest that runs this file. */
function inProject(lines, use) {
  return withTempFolder((dir) => {
    mkdirSync(join(dir, 'node_modules'));
    symlinkSync(findPackage('.', 'vitest').folder, join(dir, 'node_modules', 'vitest'), 'junction');
    writeFileSync(join(dir, 'a.test.js'), lines.join('\n'));
    return use(dir);
  });
}

it('lists tests without running them', () => {
  const lines = [
    "import { writeFileSync } from 'node:fs';",
    "import { describe, it } from 'vitest';",
    "it('writes', () => writeFileSync('ran', ''));",
    "describe.skip('off', () => it('waits', () => {}));",
  ];
  return inProject(lines, async (dir) => {
    expect(await vitest.list(dir)).toEqual([
      { file: 'a.test.js', line: 3, suite: '', name: 'writes' },
      { file: 'a.test.js', line: 4, suite: 'off', name: 'waits', skipped: true },
    ]);
    expect(existsSync(join(dir, 'ran'))).toBe(false);
  });
});

it('fails on a file that does not load, so that its tests do not seem absent', () =>
  inProject(["throw new Error('no database');"], async (dir) => {
    await expect(vitest.list(dir)).rejects.toThrow('a.test.js: no database');
  }));
