import type { Balance } from './balance.js';
import { type Call, type Check, isIncidental, isLive, type Reading, soundsAsserting } from './check.js';
import {
  encloses,
  implies,
  isBroad,
  isLoose,
  isLooser,
  onlyNames,
  related,
  resemblance,
  sameSubject,
} from './relations.js';
import { literalsOf, mentions, plain, quote, wordsOf } from './text.js';

/** One test on both sides. */
export interface Trial {
  before: Reading;
  after: Reading;
  balance: Balance;
  /** Every word of the test as it is now, with its rows and helpers. */
  words: Set<string>;
  /** How many rows its table gained; null if it has a table now whose rows only running can tell. */
  newRows: number | null;
  /** Whether a check that the test lost is now made by another test, or by a hook. */
  hasMoved(check: Check): boolean;
}

/** Past this many comparisons a test has been rewritten, and nothing is certain. */
const mostComparisons = 250_000;

/** Each way in which a test certainly checks less than it did. */
export function lossesOf(trial: Trial): string[] {
  const { after, balance } = trial;
  if (balance.lost.length * (after.checks.length + balance.newCalls.length) > mostComparisons) return [];
  const { successors, spare } = findSuccessors(trial);
  const newlyExpected = newExpectations(successors);
  const reasons = balance.lost.flatMap((lost) => {
    const successor = successors.get(lost);
    if (!successor && isNowExpected(lost, newlyExpected)) return [];
    const reason = successor ? loosening(lost, successor, spare, trial) : loss(lost, spare, trial);
    return reason && !trial.hasMoved(lost) ? [reason] : [];
  });
  return [...new Set([...reasons, ...newGuards(trial)])];
}

/** Gives each lost check the new one that is most plainly its new form. */
function findSuccessors({ balance, words }: Trial) {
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
function newExpectations(successors: Map<Check, Check>): Set<string> {
  const wordsIn = ({ expected }: Check) => wordsOf(expected.join(' ').toLowerCase());
  return new Set([...successors].flatMap(([was, is]) => wordsIn(is).filter((word) => !wordsIn(was).includes(word))));
}

/** What the check looked for has become part of what another one expects, as when a handler answers with it. */
function isNowExpected({ expected, written }: Check, newlyExpected: Set<string>): boolean {
  const words = expected.length > 0 ? wordsOf(expected.join(' ')) : wordsOf(written).slice(-1);
  return words.length > 0 && words.every((word) => newlyExpected.has(word.toLowerCase()));
}

function loosening(lost: Check, successor: Check, spare: Check[], trial: Trial): string | undefined {
  if (!sameSubject(lost, successor) || !isLooser(lost, successor, trial.words)) return undefined;
  const repeats = (check: Check) => lost.expected.some((value) => value.length > 2 && check.expected.includes(value));
  const isMadeUpFor = spare.some(
    (check) =>
      !isLoose(check) &&
      (repeats(check) || (related(lost, check) && !(sameSubject(lost, check) && isLooser(lost, check, trial.words)))),
  );
  if (isMadeUpFor || trial.balance.newCalls.some((call) => soundsAsserting(call) && call.isStatement)) return undefined;
  return trial.after.checks.some((check) => isLive(check) && check !== successor && implies(check, lost))
    ? undefined
    : became(lost, successor);
}

function loss(lost: Check, spare: Check[], trial: Trial): string | undefined {
  const { after, balance } = trial;
  if (after.checks.some((check) => isLive(check) && implies(check, lost))) return undefined;
  const silenced = balance.idle.find(
    (check) => check.silenced && (check.key === lost.key || sameSubject(check, lost) || related(check, lost)),
  );
  if (silenced && !balance.gained.some((check) => sameSubject(check, lost)))
    return `${name(lost)} ${silenced.silenced}`;
  if (passesWithoutThrow(lost, after)) return `${name(lost)} became a handler, which passes if nothing is thrown`;
  if (balance.idle.some((check) => check.origins.length > 1 && `${check.origins}` === `${lost.origins}`))
    return undefined;
  if (
    isReplaced(lost, spare, trial) ||
    balance.newCalls.some((call) => mayReplace(call, lost)) ||
    wentWithItsStep(lost, trial)
  )
    return undefined;
  const idle = balance.idle.filter(({ silenced }) => !silenced);
  const rest = balance.kept.find(([was, is]) => was.written === lost.written && is.written !== lost.written)?.[1];
  const successor =
    idle.find((check) => sameSubject(check, lost)) ?? spare.find((check) => related(check, lost)) ?? idle[0] ?? rest;
  if (successor) return became(lost, successor);
  const { via } = lost;
  if (via && !plain(after.sources.join()).includes(plain(via.written))) return `${quote(via.written)} is gone`;
  const isCommented =
    !lost.via &&
    wordsOf(lost.written).length > 1 &&
    commentsOf(after).includes(plain(lost.written.split(' … ').at(-1) ?? ''));
  return `${name(lost)} ${isCommented ? 'is commented out' : 'is gone'}`;
}

function passesWithoutThrow(lost: Check, { checks, calls, sources }: Reading): boolean {
  if (lost.sense !== 'throws' || lost.negated || calls.some(soundsAsserting) || /[aA]ssertions\(/.test(sources.join()))
    return false;
  return (
    checks.length > 0 && checks.every(({ guards }) => guards.some((guard) => /^(?:catch|except|rescue)/.test(guard)))
  );
}

function commentsOf({ sources: [own = ''] }: Reading): string {
  const comments = own.match(/\/\*[\s\S]*?\*\/|(?:\/\/|#(?![[\w])).*/g) ?? [];
  return plain(comments.map((comment) => comment.replace(/^(?:\/\/|#)/, '')).join(''));
}

function isReplaced(lost: Check, spare: Check[], { balance, words, newRows }: Trial): boolean {
  const isSlight = isLoose(lost) || isIncidental(lost) || lost.sense === 'throws';
  if (spare.some((check) => isSlight || !(isLoose(check) || isIncidental(check) || onlyNames(check, lost))))
    return true;
  if (
    lost.sense !== 'throws' &&
    spare.some((check) => !isIncidental(check) && !related(check, lost) && check.sense === 'true')
  )
    return true;
  const throwing = (checks: Check[]) => checks.filter(({ sense, negated }) => sense === 'throws' && !negated).length;
  if (throwing([lost]) > 0 && throwing(balance.gained) >= throwing(balance.lost)) return true;
  const stillNamed = literalsOf(lost.written).every((word) => words.has(word));
  return balance.gained.some((check) => {
    if (isLoose(check) || onlyNames(check, lost)) return false;
    if (
      check.sense === 'throws' &&
      !check.negated &&
      stillNamed &&
      (lost.guards.length > 0 || /^(?:e|ex|exc|err|error)\b/.test(lost.operands[0] ?? ''))
    )
      return true;
    if (check.sense === 'equal' && check.strength === 'exact' && encloses(check, lost)) return true;
    // The arms of a branch became one check, or a check that never got to run became the code that throws.
    if (sameSubject(check, lost) && (lost.guards.length > check.guards.length || check.sense === 'throws')) return true;
    // Several checks became one in a loop, in a table or over their whole.
    if ((check.looped && !lost.looped) || newRows !== 0)
      return stillNamed || !newRows || newRows >= balance.lost.length;
    return (
      isBroad(check) &&
      related(check, lost) &&
      (stillNamed || check.strength === 'unknown') &&
      !sameSubject(check, lost)
    );
  });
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

/** Checks that used to run always, and now step aside for the very thing that they were to catch. */
function newGuards({ before, after, balance }: Trial): string[] {
  if (balance.gained.length > 0 || balance.newCalls.some(soundsAsserting)) return [];
  const known = new Set(before.checks.flatMap(({ guards }) => guards));
  const always = after.checks.filter((check) => isLive(check) && check.guards.length === 0);
  return balance.kept.flatMap(([was, is]) => {
    const guard =
      was.guards.length === 0 && is.via?.name === was.via?.name ? is.guards.find((one) => !known.has(one)) : undefined;
    const root = wordsOf(is.operands[0] ?? '')[0] ?? '';
    if (!guard || !mentions(guard, root) || always.some(({ operands }) => mentions(operands.join(), root))) return [];
    return [`${name(is)} now depends on ${quote(guard)}`];
  });
}

function name({ written, via }: Check): string {
  return via ? `${quote(written)} in ${quote(via.name)}` : quote(written);
}

function became(before: Check, after: Check): string {
  const call = (check: Check) =>
    before.written === after.written && check.via ? quote(check.via.written) : name(check);
  const isLogged = after.strength === 'none' && before.written.includes(' … ');
  return `${isLogged ? quote(before.written.split(' … ').at(-1) ?? '') : call(before)} became ${call(after)}`;
}
