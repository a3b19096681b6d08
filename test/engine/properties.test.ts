import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reviewTrees } from '../../src/engine/review.js';
import { memoryTree } from '../../src/source/memory.js';
import { scanFiles } from '../support/trees.js';

const settings = { seed: 20_261_218, numRuns: 120 };
const pick = fc.constantFrom;

const test = fc
  .tuple(
    pick('it', 'it', 'it', 'it.skip', 'it.only', 'it.each([1, 2])', 'it.skipIf(slow)'),
    pick('adds', 'adds tax', 'rounds', 'rejects bad input', 'prints'),
    fc.subarray([
      'const cart = make(1);',
      'expect(sum(1, 2)).toBe(3);',
      'expect(round(x)).toEqual([2]);',
      'await save(cart);',
    ]),
  )
  .map(([call, name, lines]) => `${call}('${name}', async () => { ${lines.join(' ')} });`);
const suite = fc
  .tuple(pick('describe', 'describe.skip'), pick('cart', 'tax'), fc.array(test, { maxLength: 3 }))
  .map(([call, name, tests]) => `${call}('${name}', () => {\n${tests.join('\n')}\n});`);
const testFile = (root) =>
  fc
    .tuple(
      pick('', "import { it } from 'vitest';", `import { it } from '${root}support';`),
      fc.array(fc.oneof(test, suite), { maxLength: 4 }),
    )
    .map(([header, parts]) => [header, ...parts].join('\n'));

const tree = fc.record(
  {
    'a.test.ts': testFile('./'),
    'slow/a.test.ts': testFile('../'),
    'slow/b.spec.js': testFile('../'),
    'slow/c.js': testFile('../'),
    'support.ts': pick("export * from './fixtures/base';", "export { it } from 'vitest';", 'export const it = 1;'),
    'fixtures/base.ts': pick(
      "export { it } from 'vitest';",
      "import { test } from 'vitest'; export const it = test.skip;",
    ),
    'vitest.config.ts': pick('{}', '{ globals: true }', '{ exclude }').map(
      (value) => `import { exclude } from './vitest.shared'; export default { test: ${value} };`,
    ),
    'vitest.shared.ts': pick('[]', "['slow/**']").map((value) => `export const exclude = ${value};`),
    'slow/jest.config.js': pick('{}', "{ testMatch: ['**/c.js'] }").map((value) => `module.exports = ${value};`),
    'package.json': pick('{}', '{ "devDependencies": { "jest": "29" } }', '{ "scripts": { "test": "mocha slow" } }'),
  },
  { requiredKeys: [] },
);

/** A tree, and the same with a few files replaced, added or deleted. */
const change = fc.tuple(tree, tree, fc.array(fc.nat(), { minLength: 1, maxLength: 3 })).map(([base, other, picks]) => {
  const paths = Object.keys({ ...base, ...other });
  const changed = [...new Set(picks.flatMap((n) => paths[n % paths.length] ?? []))];
  const head = Object.fromEntries(
    paths.map((path) => [path, (changed.includes(path) ? other : base)[path]]).filter(([, text]) => text !== undefined),
  );
  return { base, head, changed, paths };
});

const review = (base, head, changed) => reviewTrees(memoryTree(base), memoryTree(head), changed);
const label = (test) => JSON.stringify([test.file, test.suite, test.name]);
const labels = async (files) =>
  (await scanFiles(files)).files.flatMap(({ path, tests }) => tests.map((test) => label({ ...test, file: path })));

it('finds no change between a tree and itself', () =>
  fc.assert(
    fc.asyncProperty(tree, async (files) => {
      expect(await review(files, files, Object.keys(files))).toMatchObject({ changes: [], conclusion: 'success' });
    }),
    settings,
  ));

it('accounts for every test: base − removed + added = head', () =>
  fc.assert(
    fc.asyncProperty(change, async ({ base, head, changed }) => {
      const { changes } = await review(base, head, changed);
      const side = (name) => changes.flatMap((change) => (change[name] ? label(change[name]) : []));
      expect([...(await labels(base)), ...side('after')].sort()).toEqual(
        [...(await labels(head)), ...side('before')].sort(),
      );
    }),
    settings,
  ));

it('gives the same changes from the affected files as from all files', () =>
  fc.assert(
    fc.asyncProperty(change, async ({ base, head, changed, paths }) => {
      expect((await review(base, head, changed)).changes).toEqual((await review(base, head, paths)).changes);
    }),
    { ...settings, numRuns: 250 },
  ));

it('reads no test file that a change leaves unaffected', async () => {
  const files = {
    'package.json': '{ "jest": {} }',
    'src/sum.js': 'export const sum = 1;',
    'a.test.js': "it('a', () => {});",
    'b.test.js': "import './src/sum.js'; import { it } from './support.js'; it('b', () => {});",
    'support.js': "import { test } from 'vitest'; export const it = test.extend({ db: 1 });",
  };
  const edits = {
    'a.test.js': '',
    'support.js': "import { test } from 'vitest'; export const it = test.extend({ db: 2, user: 3 });",
    'src/sum.js': 'export const sum = 2;',
    'package.json': '{ "version": "2.0.0", "jest": {} }',
  };
  const read = new Set();
  const watched = (inner) => ({ ...inner, read: (entry) => read.add(entry.path) && inner.read(entry) });
  const { totals } = await reviewTrees(
    watched(memoryTree(files)),
    watched(memoryTree({ ...files, ...edits })),
    Object.keys(edits),
  );
  expect(totals.removed).toBe(1);
  expect([...read].sort()).toEqual(Object.keys(edits).sort());
});
