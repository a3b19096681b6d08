import type { Inventory } from '../model/inventory.js';
import { addCases, type LocatedTest } from '../model/test.js';
import type { ListedTest } from './runner.js';

export type Difference =
  /** The runner has it; the inventory doesn't, or takes it for excluded. */
  | { kind: 'missing'; listed: ListedTest }
  | { kind: 'extra'; test: LocatedTest }
  | { kind: 'wrong-cases'; test: LocatedTest; cases: number }
  /** The runner skips it; the inventory says that it runs. */
  | { kind: 'missed-skip'; test: LocatedTest }
  /** The runner runs it; the inventory says that it never does. */
  | { kind: 'false-skip'; test: LocatedTest };

export interface Comparison {
  /** The definitions that both sides have. */
  matched: LocatedTest[];
  differences: Difference[];
}

/**
 * Where an inventory departs from a runner's list. What either side doesn't know is no difference.
 * `isExpected` picks the definitions that count as extra if the runner lacks them.
 */
export function compareWithRunner(
  listing: ListedTest[],
  inventory: Inventory,
  isExpected: (test: LocatedTest) => boolean = () => true,
): Comparison {
  const byFile = collectedTests(inventory);
  const casesOf = new Map<LocatedTest, ListedTest[]>();
  const differences: Difference[] = [];
  for (const listed of listing) {
    const test = definitionOf(listed, byFile.get(listed.file) ?? [], casesOf);
    if (!test) differences.push({ kind: 'missing', listed });
    else if (casesOf.has(test)) casesOf.get(test)?.push(listed);
    else casesOf.set(test, [listed]);
  }
  for (const tests of byFile.values()) {
    // Some runners report as skipped the tests that a focus stops.
    const hasFocus = tests.some((test) => test.status === 'focused');
    for (const test of tests) {
      const cases = casesOf.get(test);
      if (cases) differences.push(...compareCount(test, cases), ...(hasFocus ? [] : compareSkip(test, cases)));
      else if (test.cases !== 0 && isExpected(test)) differences.push({ kind: 'extra', test });
    }
  }
  return { matched: [...casesOf.keys()], differences };
}

function collectedTests(inventory: Inventory): Map<string, LocatedTest[]> {
  const byFile = new Map<string, LocatedTest[]>();
  for (const { path: file, framework, tests } of inventory.files) {
    const collected = tests.filter((test) => test.status !== 'excluded').map((test) => ({ ...test, file, framework }));
    byFile.set(file, [...(byFile.get(file) ?? []), ...collected]);
  }
  return byFile;
}

function definitionOf(
  listed: ListedTest,
  tests: LocatedTest[],
  taken: Map<LocatedTest, ListedTest[]>,
): LocatedTest | undefined {
  const sameName = (test: LocatedTest) => test.name === listed.name;
  const sameSuite = (test: LocatedTest) => listed.suite === undefined || (test.suite.at(-1) ?? '') === listed.suite;
  const hasRoom = (test: LocatedTest) => test.cases === null || (countOf(taken.get(test) ?? []) ?? 0) < test.cases;
  const candidates =
    listed.line === undefined
      ? tests.filter((test) => sameName(test) && sameSuite(test))
      : innermost(tests, listed.line);
  // Definitions can share a span (one line, one mixin) or a name (overloads, repeated titles).
  return [sameName, sameSuite, hasRoom].reduce(prefer, candidates)[0];
}

function innermost(tests: LocatedTest[], line: number): LocatedTest[] {
  const span = (test: LocatedTest) => test.endLine - test.line;
  const holding = tests.filter((test) => test.line <= line && line <= test.endLine);
  const shortest = Math.min(...holding.map(span));
  return holding.filter((test) => span(test) === shortest);
}

function prefer(tests: LocatedTest[], isBetter: (test: LocatedTest) => boolean): LocatedTest[] {
  return tests.some(isBetter) ? tests.filter(isBetter) : tests;
}

/** How many cases these entries stand for. */
export function countOf(listing: ListedTest[]): number | null {
  return listing.reduce<number | null>((sum, { cases = 1 }) => addCases(sum, cases), 0);
}

function compareCount(test: LocatedTest, listing: ListedTest[]): Difference[] {
  const cases = countOf(listing);
  return cases === null || test.cases === null || cases === test.cases ? [] : [{ kind: 'wrong-cases', test, cases }];
}

function compareSkip(test: LocatedTest, listing: ListedTest[]): Difference[] {
  if (test.status === 'active' && listing.every(({ skipped }) => skipped)) return [{ kind: 'missed-skip', test }];
  const neverRuns = test.status === 'skipped' || test.status === 'todo';
  return neverRuns && listing.some(({ skipped }) => skipped === false) ? [{ kind: 'false-skip', test }] : [];
}

/** One line, starting with the place. */
export function describeDifference(difference: Difference): string {
  if (difference.kind === 'missing') {
    const { file, line, suite, name } = difference.listed;
    return `${label(file, line, [suite, name])}: only the runner lists it`;
  }
  const { file, line, suite, name, status, cases } = difference.test;
  const subject = label(file, line, [...suite, name]);
  switch (difference.kind) {
    case 'extra':
      return `${subject}: the runner does not list it`;
    case 'wrong-cases':
      return `${subject}: the runner counts ${difference.cases}, not ${cases}`;
    case 'missed-skip':
      return `${subject}: seen as ${status}, but the runner skips it`;
    case 'false-skip':
      return `${subject}: seen as ${status}, but the runner runs it`;
  }
}

function label(file: string, line: number | undefined, names: (string | undefined)[]): string {
  return `${file}${line === undefined ? '' : `:${line}`} ${names.filter(Boolean).join(' › ')}`.trimEnd();
}
