import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { faultsOf, tryPlan } from '../../../scripts/plans/trial.js';
import { temporaryFolder } from '../../support/repository.js';

const borrowPackages = async (dir) => symlinkSync(resolve('node_modules'), join(dir, 'node_modules'), 'junction');

it.each([
  ['vitest', 18, false],
  ['node-test', 16, false],
  ['node-test', 16, true],
])('makes %s run exactly the %i intended tests (through a shell: %s)', async (name, tests, inShell) => {
  const trial = await tryPlan(name, temporaryFolder(), { prepare: borrowPackages, inShell });
  expect(faultsOf(trial)).toEqual([]);
  expect(trial.ran).toHaveLength(tests);
});

it('tells a test that was missed, one too many, and a widening that no note admits', () => {
  const trial = { plan: { commands: [{ notes: [] }] }, intended: ['new-a', 'also-b'], ran: ['also-b', 'old-c'] };
  expect(faultsOf(trial)).toEqual([
    'Did not run: new-a.',
    'Should not have run: old-c.',
    'No note says that more tests run.',
  ]);
});
