import type { Trial } from './balance.js';
import { type Call, type Check, expectsThrow, isIncidental, isLive, soundsAsserting } from './check.js';
import { encloses, isBroad, isLoose, onlyNames, related, sameSubject } from './relations.js';
import { literalsOf, mentions, plain, wordsOf } from './text.js';

/** Whether anything may be in the place of a check that has no successor. `spare` are the new checks that succeed none. */
export function isReplaced(lost: Check, spare: Check[], trial: Trial): boolean {
  const { gained, idle, newCalls, lost: allLost } = trial.balance;
  return (
    spare.some((check) => isAsStrong(check, lost)) ||
    gained.some((check) => absorbs(check, lost, trial) || restates(check, lost)) ||
    // A check that nearly anything passed is outdone by any firm one that is new.
    (isLoose(lost) &&
      gained.some((check) => !isLoose(check) && !isIncidental(check) && isNewSubject(check, allLost))) ||
    isInExpectedThrow(lost, trial) ||
    isInRows(lost, trial) ||
    (expectsThrow(lost) && gained.filter(expectsThrow).length >= allLost.filter(expectsThrow).length) ||
    // Two variables for the same call were written out, which only looks like a tautology.
    idle.some(({ origins, operands: [a, b] }) => b !== undefined && a === b && `${origins}` === `${lost.origins}`) ||
    newCalls.some((call) => mayReplace(call, lost)) ||
    isPropagated(lost, trial) ||
    isErrorReadOff(lost, trial)
  );
}

/** The `try` around a call is gone, and the test checks the error that the call now hands over. */
function isErrorReadOff(lost: Check, { after }: Trial): boolean {
  if (!expectsThrow(lost) || /\b(?:try|begin)\b/.test(after.sources[0] ?? '')) return false;
  return (
    lost.operands.length === 0 &&
    after.checks.some(
      (check) =>
        isLive(check) &&
        !isIncidental(check) &&
        check.guards.length === 0 &&
        exceptionName.test(check.operands[0] ?? ''),
    )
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

const exceptionName = /^(?:\w+\()?(?:e|ex|exc|err|error|exc_?info|exception|cause|cm|ctx)\b/;

/** A new check has all that the lost one expected: among other values, as a key to look up, or in a predicate's name. */
function restates(check: Check, lost: Check): boolean {
  const values = literalsOf(lost.expected.join(' '));
  const hasAll = (words: string[]) => values.length > 0 && values.every((value) => words.includes(value));
  if (lost.sense === 'null' && !lost.negated) return check.negated && onlyNames(check, lost);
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

/** The test made a check for each of several inputs, and now has as many more rows. */
function isInRows(lost: Check, { balance, newRows }: Trial): boolean {
  if (newRows && newRows >= balance.lost.length && !lost.looped && balance.kept.some(([, is]) => is.looped))
    return true;
  const repeats = balance.lost.filter(({ key }) => key === lost.key).length;
  const kept = balance.kept.find(([was]) => was.key === lost.key)?.[1];
  return kept !== undefined && (newRows === null || newRows >= repeats || (kept.looped && !lost.looped));
}

/** Whether a new check covers a lost one, whichever other check it is the new form of. */
function absorbs(check: Check, lost: Check, { balance, words, newRows }: Trial): boolean {
  if (isLoose(check) || onlyNames(check, lost)) return false;
  // Two helpers are two ways to check, and the number of assertions in them says little.
  if (check.via && lost.via && check.via.name !== lost.via.name && !isIncidental(check)) return true;
  const stillNamed = literalsOf(lost.written).every((word) => words.has(word));
  const wasInHandler = lost.guards.length > 0 || exceptionName.test(lost.operands[0] ?? '');
  if (expectsThrow(check) && wasInHandler && stillNamed) return true;
  if (check.sense === 'equal' && check.strength === 'exact' && encloses(check, lost)) return true;
  // A comparison with a whole list tells its length too.
  if (lost.sense === 'size' && check.strength === 'exact' && check.expected[0]?.startsWith('[')) return true;
  const isSame = sameSubject(check, lost);
  // The arms of a branch became one check, or a check that never got to run became the code that throws.
  if (isSame && (lost.guards.length > check.guards.length || check.sense === 'throws')) return true;
  const mentionsAll = wordsOf(`${lost.expected}`).every((word) => mentions(`${check.expected}`, word));
  if (isSame && check.sense === 'unknown' && check.expected.length > 0 && (mentionsAll || lost.sense === 'size'))
    return true;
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

/** It is no new form of a check that the test had, other than of one that a step went through. */
function isNewSubject(check: Check, lost: Check[]): boolean {
  return lost.every((was) => isIncidental(was) || !sameSubject(was, check));
}
