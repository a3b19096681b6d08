import { type Change, type ChangeKind, changeKinds, type Finding, type Review } from '../../src/model/review.js';
import type { LocatedTest } from '../../src/model/test.js';

export const baseCommit = 'b'.repeat(40);
export const headCommit = 'c'.repeat(40);

/** `title` is the suites and the name, joined by " > ". */
export function located(title: string, overrides: Partial<LocatedTest> = {}): LocatedTest {
  const names = title.split(' > ');
  const line = overrides.line ?? 3;
  const test = { suite: names.slice(0, -1), name: names.at(-1) ?? '', line, endLine: line + 2 };
  return { ...test, status: 'active', cases: 1, file: 'cart.test.js', framework: 'jest', ...overrides };
}

type Entry = Change & { finding?: Pick<Finding, 'rule' | 'level' | 'summary'> };

export function changed(kinds: ChangeKind[], before: LocatedTest | null, after: LocatedTest | null): Entry {
  return { kinds, before, after, reasons: [] };
}

export const added = (test: LocatedTest) => changed(['added'], null, test);

export function removed(test: LocatedTest, summary = 'Removed'): Entry {
  return { ...changed(['removed'], test, null), finding: { rule: 'test-removed', level: 'warning', summary } };
}

export function focused(test: LocatedTest, summary = '`.only` added'): Entry {
  return { ...changed(['focused'], test, test), finding: { rule: 'test-focused', level: 'failure', summary } };
}

/** A review of these changes, made without the engine. */
export function reviewOf(entries: Entry[], overrides: Partial<Review> = {}): Review {
  const findings = entries.flatMap(({ finding, before, after }, change): Finding[] => {
    const test = after ?? before;
    if (!finding || !test) return [];
    const message = `${test.name}: ${finding.summary}`;
    return [{ ...finding, message, change, file: test.file, line: test.line, side: after ? 'head' : 'base' }];
  });
  const has = (level: string) => findings.some((finding) => finding.level === level);
  const totals = changeKinds.map((kind) => [kind, entries.filter(({ kinds }) => kinds.includes(kind)).length]);
  return {
    schemaVersion: 1,
    base: baseCommit,
    head: headCommit,
    changes: entries.map(({ finding: _, ...change }) => change),
    findings,
    problems: [],
    conclusion: has('failure') ? 'failure' : has('warning') ? 'neutral' : 'success',
    totals: Object.fromEntries(totals),
    ...overrides,
  };
}

export function times<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}
