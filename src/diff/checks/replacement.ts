import type { Trial } from './balance.js';
import { type Call, type Check, expectsThrow, isIncidental, soundsAsserting } from './check.js';
import { encloses, isBroad, isLoose, isLooser, onlyNames, related, resemblance, sameSubject } from './relations.js';
import { literalsOf, mentions, plain, wordsOf } from './text.js';

/** Gives each lost check the new one that is most plainly its new form. One that is known to be dropped chooses last. */
export function findSuccessors({ balance, words }: Trial, isDropped: (check: Check) => boolean) {
  const successors = new Map<Check, Check>();
  const free = new Set(balance.gained);
  const tests: ((lost: Check, gained: Check) => boolean)[] = [
    (lost, gained) => sameSubject(lost, gained) && lost.step === gained.step && !isLooser(lost, gained, words),
    (lost, gained) => sameSubject(lost, gained) && lost.sense === gained.sense && !isLooser(lost, gained, words),
    (lost, gained) => sameSubject(lost, gained) && lost.step === gained.step,
    sameSubject,
    (lost, gained) => lost.sense === gained.sense && resemblance(lost, gained) >= 0.75,
    (lost, gained) => lost.sense === gained.sense && resemblance(lost, gained) >= 0.5,
  ];
  const dropped = new Set(balance.lost.filter(isDropped));
  for (const fits of tests) {
    const fitting = balance.lost
      .filter((lost) => !successors.has(lost))
      .flatMap((lost) =>
        [...free]
          .filter((gained) => fits(lost, gained))
          .map((gained) => ({ lost, gained, rank: resemblance(lost, gained) - Number(dropped.has(lost)) })),
      );
    for (const { lost, gained } of fitting.sort((a, b) => b.rank - a.rank)) {
      if (!successors.has(lost) && free.delete(gained)) successors.set(lost, gained);
    }
  }
  return { successors, spare: [...free] };
}

/** The words that expected values have gained. */
export function newExpectations(successors: Map<Check, Check>): Set<string> {
  const wordsIn = ({ expected }: Check) => wordsOf(expected.join(' ').toLowerCase());
  return new Set([...successors].flatMap(([was, is]) => wordsIn(is).filter((word) => !wordsIn(was).includes(word))));
}

/** What the check looked for has become part of what another one expects, as when a handler answers with it. */
export function isNowExpected({ expected, written }: Check, newlyExpected: Set<string>): boolean {
  const words = expected.length > 0 ? wordsOf(expected.join(' ')) : wordsOf(written).slice(-1);
  return words.length > 0 && words.every((word) => newlyExpected.has(word.toLowerCase()));
}

/** The steps whose outcome the test now expects to be the opposite: what it checked of the old outcome is moot. */
export function reversedSteps({ balance: { lost, gained } }: Trial): Set<string> {
  const reversed = lost.filter((was) => gained.some((is) => sameSubject(was, is) && isReversed(was, is)));
  return new Set(reversed.map(({ step }) => step));
}

function isReversed(was: Check, is: Check): boolean {
  const [before, after] = [`${was.expected}`, `${is.expected}`];
  if (was.sense === is.sense && before === after) return was.negated !== is.negated;
  const isRefusal = /^2\d\d\b/.test(before) && /^[45]\d\d\b/.test(after);
  return isRefusal && !was.negated && !is.negated;
}

/** Whether anything may be in the place of a check that has no successor. `spare` are the new checks that succeed none. */
export function isReplaced(lost: Check, spare: Check[], trial: Trial): boolean {
  const { gained, idle, newCalls, lost: allLost } = trial.balance;
  return (
    spare.some((check) => isAsStrong(check, lost)) ||
    gained.some((check) => absorbs(check, lost, trial) || restates(check, lost)) ||
    isInExpectedThrow(lost, trial) ||
    isInRows(lost, trial) ||
    (expectsThrow(lost) && gained.filter(expectsThrow).length >= allLost.filter(expectsThrow).length) ||
    // Two variables for the same call were written out, which only looks like a tautology.
    idle.some(({ origins, operands: [a, b] }) => b !== undefined && a === b && `${origins}` === `${lost.origins}`) ||
    newCalls.some((call) => mayReplace(call, lost)) ||
    isPropagated(lost, trial) ||
    wentWithItsStep(lost, trial)
  );
}

/** Rust's `parse(text)?` fails the test wherever `assert!(parse(text).is_ok())` did. */
function isPropagated({ written, origins }: Check, { after }: Trial): boolean {
  if (!/\.is_(?:ok|some)\(\)/.test(written) || written.includes('(!')) return false;
  const code = plain(after.sources.join('\n')).replaceAll('.?', '?');
  return origins.some((origin) => code.includes(`${origin.replace(/\.$/, '')}?`));
}

function isAsStrong(check: Check, lost: Check): boolean {
  if (isLoose(lost) || lost.sense === 'throws') return true;
  // A flag of another name may well hold the result of the old comparison.
  if (check.sense === 'true' && !related(check, lost)) return true;
  if (isIncidental(check) && lost.sense === 'null' && /\.[eE]rr(?:or)?$/.test(lost.operands[0] ?? '')) return true;
  return !(isLoose(check) || isIncidental(check) || onlyNames(check, lost));
}

const exceptionName = /^(?:\w+\()?(?:e|ex|exc|err|error|exc_?info|exception|cm|ctx)\b/;

/** A new check has all that the lost one expected: among other values, as a key to look up, or in a predicate's name. */
function restates(check: Check, lost: Check): boolean {
  const values = literalsOf(lost.expected.join(' '));
  const hasAll = (words: string[]) => values.length > 0 && values.every((value) => words.includes(value));
  if (check.negated !== lost.negated && check.sense !== 'null') return false;
  if (sameSubject(check, lost))
    return check.strength === lost.strength && check.expected.length > 1 && hasAll(literalsOf(check.expected.join()));
  if (lost.sense === 'partial')
    return check.sense === 'null' && check.negated && hasAll(literalsOf(`${check.operands}`));
  const names = wordsOf(
    check.written
      .replace(/"[^"]*"|'[^']*'/g, '')
      .replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ')
      .toLowerCase(),
  );
  return related(check, lost) && values.some((value) => /[a-z]/.test(value)) && hasAll(names);
}

/** What was checked of a caught exception, or by a flag that its handler set, is now said by the check that expects it. */
function isInExpectedThrow(lost: Check, { before, balance }: Trial): boolean {
  const throwing = balance.gained.filter(expectsThrow);
  const [subject = ''] = lost.operands;
  if (throwing.length === 0 || expectsThrow(lost)) return false;
  if (lost.sense === 'true' && /^\w+$/.test(subject)) return !before.checks.some(expectsThrow);
  const detail = (checks: Check[]) => checks.flatMap(({ expected }) => expected).length;
  const replaced = balance.lost.filter(expectsThrow);
  return exceptionName.test(subject) && replaced.length > 0 && detail(throwing) > detail(replaced);
}

/** The test made one check after each of several steps, and now makes it for each of as many rows. */
function isInRows(lost: Check, { balance, newRows }: Trial): boolean {
  const repeats = balance.lost.filter(({ key }) => key === lost.key).length;
  const kept = balance.kept.find(([was]) => was.key === lost.key)?.[1];
  return kept !== undefined && (newRows === null || newRows >= repeats || (kept.looped && !lost.looped));
}

/** Whether a new check covers a lost one, whichever other check it is the new form of. */
function absorbs(check: Check, lost: Check, { balance, words, newRows }: Trial): boolean {
  if (isLoose(check) || onlyNames(check, lost)) return false;
  const stillNamed = literalsOf(lost.written).every((word) => words.has(word));
  const wasInHandler = lost.guards.length > 0 || exceptionName.test(lost.operands[0] ?? '');
  if (expectsThrow(check) && wasInHandler && stillNamed) return true;
  if (check.sense === 'equal' && check.strength === 'exact' && encloses(check, lost)) return true;
  const isSame = sameSubject(check, lost);
  // The arms of a branch became one check, or a check that never got to run became the code that throws.
  if (isSame && (lost.guards.length > check.guards.length || check.sense === 'throws')) return true;
  const isTabled = (check.looped && !lost.looped) || newRows !== 0;
  if (isTabled) return stillNamed || !newRows || newRows >= balance.lost.length;
  return !isSame && isBroad(check) && related(check, lost) && (stillNamed || check.strength === 'unknown');
}

/** An unknown call that stands where the check stood, or is given what it checked, may do the checking now. */
function mayReplace(call: Call, lost: Check): boolean {
  if (call.name === lost.via?.name || soundsAsserting(call)) return true;
  if (!call.isStatement) return isIncidental(lost);
  const written = plain(call.written);
  const given = wordsOf(lost.via?.written ?? '').slice(1);
  if (given.length > 0 && given.every((word) => mentions(written, word))) return true;
  if (lost.origins.concat(lost.operands).some((operand) => mentions(operand, written))) return false;
  const roots = lost.operands.flatMap((operand) => wordsOf(operand)[0] ?? []);
  return call.step === lost.step || roots.some((root) => mentions(written.slice(written.indexOf(call.name)), root));
}

/** A check that only looked after a step of the test, or came with a helper that set it up, leaves with that step. */
function wentWithItsStep(lost: Check, { after, balance }: Trial): boolean {
  const { via, step, operands } = lost;
  if (via && !after.sources[0]?.includes(via.name))
    return !(soundsAsserting(via) || via.isStatement) || isIncidental(lost);
  if (!isIncidental(lost)) return false;
  const [subject = ''] = operands;
  if (!/^\w+$/.test(subject)) return ![...after.steps].includes(`_=${subject}`) || balance.gained.length > 0;
  return (
    !after.steps.has(step) &&
    !after.steps.has(step.replace(subject, '_')) &&
    !after.steps.has(step.replace(`${subject}:=`, '_='))
  );
}
