import { expect, it } from 'vitest';
import { vitest } from '../../../src/frameworks/javascript/vitest.js';
import { commandFrom } from '../../../src/frameworks/run/template.js';
import { createRegistry } from '../../../src/inventory/registry.js';
import { commandsFor } from '../../support/plans.js';

const source = (tests) =>
  `import { describe, it } from 'vitest';\ndescribe('cart', () => {\n${tests}\nit('pays', g);\n});`;
const two = "it('a.b, {file}', () => f('new'));\nit('c', () => f('new', 2));";
const plan = (template, tests = two) =>
  commandsFor(
    { 'web/package.json': '{}', 'web/-a.test.js': source(tests) },
    { registry: createRegistry([{ ...vitest, run: commandFrom(template) }]) },
  );

it.each([
  [
    { argv: ['t', '{file}'], filter: ['--grep={pattern}'], titleSeparator: ': ' },
    '.: t web/-a.test.js --grep=^(?:cart: a\\.b, \\{file\\}|cart: c)$',
  ],
  [
    { argv: ['t', '{filter}', '{file}'], filter: ['-m', '{name}'], separator: null, escape: ',' },
    '.: t -m a.b\\, {file} -m c web/-a.test.js',
  ],
  [
    { argv: ['t'], filter: ['{file}:{line}'], root: ['package.json'], launcher: 'node' },
    'web: npm exec --no -- t ./-a.test.js:3 ./-a.test.js:4',
  ],
])('fills %j', async (template, command) => {
  expect(await plan(template)).toEqual([command]);
});

it('runs the whole file where the template has no way to name a test', async () => {
  expect(await plan({ argv: ['t', '{file}'] })).toEqual([
    '.: t web/-a.test.js',
    '# May also run "cart › pays": the command has no filter.',
  ]);
  const computed = "it(`is ${size()}`, () => f('new'));";
  const byName = { argv: ['t', '{file}'], filter: ['{name}'], separator: null };
  expect(await plan(byName, computed)).toEqual([
    '.: t web/-a.test.js',
    '# May also run "cart › pays": a title is computed.',
  ]);
  expect(await plan({ ...byName, wildcard: '*' }, computed)).toEqual(['.: t web/-a.test.js is *']);
});
