import { canRun } from '../../model/test.js';
import type { TestDefinition } from '../definition.js';

const namesShown = 3;

/** The note of a command that runs more than was chosen; none if it doesn't. */
export function alsoRuns(tests: readonly TestDefinition[], why: string): string[] {
  const names = [...new Set(tests.filter(canRun).map(({ suite, name }) => `"${[...suite, name].join(' › ')}"`))];
  if (names.length === 0) return [];
  const more = names.length > namesShown ? ` and ${names.length - namesShown} more` : '';
  return [`May also run ${names.slice(0, namesShown).join(', ')}${more}: ${why}.`];
}
