import { changeOf, type Outcome } from '../diff/outcome.js';
import { identityOf } from '../diff/subject.js';
import { entryOf } from '../model/lookup.js';
import type { Conclusion, Finding, Level } from '../model/review.js';
import type { Rule, RuleInput } from '../model/rule.js';
import type { Problem } from '../model/test.js';
import type { Policy } from './policy.js';

const severity: Level[] = ['failure', 'warning', 'notice'];

/** Most severe first, then in the order of the outcomes. */
export function findingsOf(outcomes: Outcome[], rules: Rule[], policy: Policy): Finding[] {
  const findings = outcomes.flatMap((outcome, change) => {
    const input = inputOf(outcome);
    const test = input.after ?? input.before;
    return rules.flatMap((rule): Finding[] => {
      const level = entryOf(policy.rules, rule.id) ?? entryOf(policy.rules, rule.follows) ?? rule.level;
      if (!test || level === 'off' || rule.frameworks?.includes(test.framework) === false) return [];
      const match = rule.check(input);
      if (!match) return [];
      const { values = {}, at = test } = match === true ? {} : match;
      const summary = rule.message.replace(/\{(\w+)\}/g, (written, name) =>
        Object.hasOwn(values, name) ? `${values[name]}` : written,
      );
      const message = `${[...test.suite, test.name].join(' › ')}: ${summary}`;
      return [
        {
          rule: rule.id,
          level,
          file: at.file,
          line: at.line,
          side: input.after ? 'head' : 'base',
          message,
          summary,
          change,
        },
      ];
    });
  });
  return findings.sort((a, b) => severity.indexOf(a.level) - severity.indexOf(b.level));
}

function inputOf(outcome: Outcome): RuleInput {
  return {
    ...changeOf(outcome),
    reasonsFor: (kind) => outcome.facts.flatMap((fact) => (fact.kind === kind && fact.reason) || []),
    source: outcome.after?.written,
    assertsNothing: outcome.assertsNothing === true,
    isMerged: outcome.isMerged === true,
    isDoubtful: outcome.facts.some(({ isDoubtful }) => isDoubtful),
    namesake: newNamesake(outcome),
  };
}

function newNamesake({ before, after, namesakeLine }: Outcome): RuleInput['namesake'] {
  const shadows = after?.test.shadows;
  if (shadows !== undefined)
    return before?.test.shadows === undefined ? { line: shadows, isShadowed: true } : undefined;
  const isNewName = after && (!before || identityOf({ ...before, file: after.file }) !== identityOf(after));
  return isNewName && namesakeLine !== undefined ? { line: namesakeLine, isShadowed: false } : undefined;
}

export function conclusionOf(findings: Finding[], problems: Problem[]): Conclusion {
  if (findings.some(({ level }) => level === 'failure')) return 'failure';
  return problems.length > 0 || findings.some(({ level }) => level === 'warning') ? 'neutral' : 'success';
}
