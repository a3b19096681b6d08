import type { Framework } from '../frameworks/framework.js';
import type { ChangeKind } from '../model/review.js';
import type { Rule, RuleInput } from '../model/rule.js';

function onKind(kind: ChangeKind, fallback: string): Pick<Rule, 'message' | 'check'> {
  return {
    message: '{reason}',
    check: ({ kinds, reasonsFor, after }) =>
      kinds.includes(kind) && {
        values: { reason: reasonsFor(kind).join('; ') || fallback },
        at: kind === 'excluded' ? after?.excludedBy : undefined,
      },
  };
}

const isAdded = ({ kinds }: RuleInput) => kinds.includes('added');
const runs = ({ after }: RuleInput) => after !== null && ['active', 'focused', 'conditional'].includes(after.status);

export const builtinRules: readonly Rule[] = [
  { id: 'test-focused', level: 'failure', ...onKind('focused', 'Focused') },
  { id: 'test-removed', level: 'warning', ...onKind('removed', 'Removed') },
  { id: 'test-disabled', level: 'warning', ...onKind('disabled', 'Disabled') },
  { id: 'test-excluded', level: 'warning', ...onKind('excluded', 'No longer collected') },
  { id: 'test-weakened', level: 'warning', ...onKind('weakened', 'Weakened') },
  {
    id: 'no-assertion',
    level: 'notice',
    message: 'Has no assertion',
    check: (change) => change.assertsNothing && runs(change) && !change.kinds.includes('weakened'),
  },
  {
    id: 'duplicate-name',
    level: 'notice',
    message: 'Has the same name as the test on line {line}{effect}',
    check: ({ namesake }) =>
      namesake && {
        values: { line: namesake.line, effect: namesake.isShadowed ? ', which therefore never runs' : '' },
      },
  },
  {
    id: 'added-skipped',
    level: 'notice',
    message: 'Added already skipped',
    check: (change) => isAdded(change) && change.after?.status === 'skipped',
  },
  {
    id: 'added-uncollected',
    level: 'notice',
    message: "Added where the runner won't collect it{cause}",
    check: (change) => {
      const cause = change.after?.excludedBy;
      return (
        isAdded(change) &&
        change.after?.status === 'excluded' && { values: { cause: cause ? `: ${cause.reason} (${cause.file})` : '' } }
      );
    },
  },
];

/** The built-in rules, and those that the frameworks bring. */
export function rulesOf(frameworks: readonly Framework[]): Rule[] {
  const own = frameworks.flatMap(({ name, rules = [] }) => rules.map((rule) => ({ frameworks: [name], ...rule })));
  return [...builtinRules, ...own];
}
