import type { Change, ChangeKind, Conclusion, Finding, Level } from '../model/review.js';
import type { Problem } from '../model/test.js';

const rules: { id: string; kind: ChangeKind; level: Level }[] = [
  { id: 'test-focused', kind: 'focused', level: 'failure' },
  { id: 'test-removed', kind: 'removed', level: 'warning' },
  { id: 'test-disabled', kind: 'disabled', level: 'warning' },
  { id: 'test-excluded', kind: 'excluded', level: 'warning' },
  { id: 'test-weakened', kind: 'weakened', level: 'warning' },
];

export function findingsOf(changes: Change[]): Finding[] {
  return rules.flatMap(({ id, kind, level }) =>
    changes.flatMap(({ kinds, before, after, reasons }, change): Finding[] => {
      const test = after ?? before;
      if (!test || !kinds.includes(kind)) return [];
      const { file, line } = (kind === 'excluded' && test.excludedBy) || test;
      const summary = reasons.join('; ') || 'Removed';
      const message = `${[...test.suite, test.name].join(' › ')}: ${summary}`;
      return [{ rule: id, level, file, line, side: after ? 'head' : 'base', message, summary, change }];
    }),
  );
}

export function conclusionOf(findings: Finding[], problems: Problem[]): Conclusion {
  if (findings.some(({ level }) => level === 'failure')) return 'failure';
  return problems.length > 0 || findings.some(({ level }) => level === 'warning') ? 'neutral' : 'success';
}
