import type { GuardRule } from './rules.js';

/** JUnit's and AssertJ's. Each framework reports a test as skipped when one of them fails. */
export const assumptions: GuardRule[] = [
  { name: 'assumeTrue', skipsOn: false },
  { name: 'assumeFalse', skipsOn: true },
  { name: 'assumeThat' },
  { name: 'assumeThatCode' },
  { name: 'assumeNotNull' },
  { name: 'assumeNoException' },
  { name: 'AssumptionViolatedException', skipsOn: 'always' },
];
