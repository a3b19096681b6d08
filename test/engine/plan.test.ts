import { expect, it } from 'vitest';
import { builtinFrameworks } from '../../src/frameworks/builtin.js';
import { vitest } from '../../src/frameworks/javascript/vitest.js';
import { createRegistry } from '../../src/inventory/registry.js';
import { planFor } from '../support/plans.js';
import { reviewEdit } from '../support/trees.js';

const file = (...tests) => ["import { it } from '@jest/globals';", ...tests].join('\n');

it('plans what was added, renamed, edited or enabled, and nothing that is gone, off or untouched', async () => {
  const before = file(
    "it('same', () => a(1));",
    "it('gone', () => b(2));",
    "it('off', () => c(3));",
    "it.skip('on', () => d(4));",
    "it('old name', () => e(5));",
    "it('edited', () => f(6));",
  );
  const after = file(
    "it('same', () => a(1));",
    "it.skip('off', () => c(3));",
    "it('on', () => d(4));",
    "it('renamed', () => e(5));",
    "it('edited', () => f(7));",
    "it('added', async () => { await other.thing(); });",
    "it.todo('later');",
  );
  const { plan } = await reviewEdit({ 'a.test.js': before }, { 'a.test.js': after }, { plan: true });
  const argv = [
    'npm',
    'exec',
    '--no',
    '--',
    'jest',
    '--runTestsByPath',
    'a.test.js',
    '--testNamePattern=^(?:on|renamed|edited|added)$',
  ];
  expect(plan).toEqual({ commands: [{ cwd: '.', argv, framework: 'jest', notes: [] }], tests: 4, unplanned: [] });
});

it('makes no plan unless asked', async () => {
  expect(await reviewEdit({}, { 'a.test.js': file("it('a', f);") })).not.toHaveProperty('plan');
});

it('leaves out what the policy ignores', async () => {
  const files = {
    '.github/rollcall.yml': 'ignore: [examples]',
    'examples/a.test.js': file("it('a', () => f('new'));"),
  };
  expect(await planFor(files)).toEqual({ commands: [], tests: 0, unplanned: [] });
});

it.each([
  [undefined, 'the definition of vitest has no run command'],
  [() => Promise.reject(new TypeError('oops')), 'Rollcall failed to make the command: oops'],
])('names the tests that it has no command for', async (run, reason) => {
  const files = { 'a.test.js': "import { it } from 'vitest'; it('a', () => f('new'));" };
  const plan = await planFor(files, { registry: createRegistry([{ ...vitest, run }]) });
  expect(plan).toMatchObject({ commands: [], tests: 0, unplanned: [{ file: 'a.test.js', name: 'a', reason }] });
});

it('has a command for every built-in framework', () => {
  expect(builtinFrameworks.filter(({ run }) => !run)).toEqual([]);
});
