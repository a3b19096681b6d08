import type { Trial } from './balance.js';
import { type Call, type Check, expectsThrow, isIncidental, soundsAsserting } from './check.js';
import { encloses, isBroad, isLoose, isLooser, onlyNames, related, resemblance, sameSubject } from './relations.js';
import { literalsOf, mentions, plain, wordsOf } from './text.js';

/** Gives each lost check the new one that is most plainly its new form. */
export function findSuccessors({ balance, words }: Trial) {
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
  for (const fits of tests) {
    for (const lost of balance.lost.filter((check) => !successors.has(check))) {
      const successor = [...free].find((gained) => fits(lost, gained));
      if (!successor) continue;
      successors.set(lost, successor);
      free.delete(successor);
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
    gained.some((check) => absorbs(check, lost, trial)) ||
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
  return !(isLoose(check) || isIncidental(check) || onlyNames(check, lost));
}

const exceptionName = /^(?:e|ex|exc|err|error)\b/;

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
