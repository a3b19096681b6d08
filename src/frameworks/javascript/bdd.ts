import type { Meaning } from './dialect.js';

const hook: Meaning = { role: 'hook' };

/** What nearly every runner has. */
export const skipAndOnly: Record<string, Meaning> = { skip: { status: 'skipped' }, only: { status: 'focused' } };

export function hooks(...names: string[]): Record<string, Meaning> {
  return Object.fromEntries(names.map((name) => [name, hook]));
}

/** Mocha's default interface, which Cypress has too. */
export const mochaFunctions: Record<string, Meaning> = {
  describe: { role: 'suite' },
  context: { role: 'suite' },
  it: { role: 'test' },
  specify: { role: 'test' },
  xdescribe: { role: 'suite', status: 'skipped' },
  xcontext: { role: 'suite', status: 'skipped' },
  xit: { role: 'test', status: 'skipped' },
  xspecify: { role: 'test', status: 'skipped' },
  ...hooks('before', 'beforeEach'),
};
