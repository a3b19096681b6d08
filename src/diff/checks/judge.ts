import type { Trial } from './balance.js';
import { type Check, expectsThrow, isLive, type Reading, soundsAsserting } from './check.js';
import type { Loss } from './doubt.js';
import { isNeedless, wentWithItsStep } from './needless.js';
import { implies, isLoose, isLooser, related, sameSubject } from './relations.js';
import { isReplaced } from './replacement.js';
import { findSuccessors, isNowExpected, newExpectations, reversedSteps } from './successors.js';
import { mentions, plain, quote, withoutComments, wordsOf } from './text.js';

/** Past this many comparisons a test has been rewritten, and nothing is certain. */
const mostComparisons = 250_000;

/** Each way in which a test certainly checks less than it did. */
export function lossesOf(trial: Trial): Loss[] {
  const { after, balance } = trial;
  if (balance.lost.length * (after.checks.length + balance.newCalls.length) > mostComparisons) return [];
  const comments = commentsOf(after);
  const { successors, spare } = findSuccessors(trial, (check) => isCommentedOut(check, comments));
  const newlyExpected = newExpectations(successors);
  // Under its old title, a test that flips one check and drops another may just have been made to pass.
  const moot = trial.isRenamed ? reversedSteps(trial) : new Set();
  const losses = balance.lost.flatMap((lost): Loss[] => {
    const successor = successors.get(lost);
    if (!successor && (moot.has(lost.step) || isNowExpected(lost, newlyExpected))) return [];
    const found = successor ? loosening(lost, successor, spare, trial) : loss(lost, spare, trial);
    return found && !trial.hasMoved(lost) ? [found] : [];
  });
  const all = [...losses, ...newGuards(trial).map((reason) => ({ reason }))];
  return [...new Map(all.map((one) => [one.reason, one])).values()];
}

function loosening(lost: Check, successor: Check, spare: Check[], trial: Trial): Loss | undefined {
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
    : { reason: became(lost, successor) };
}

function loss(lost: Check, spare: Check[], trial: Trial): Loss | undefined {
  const { after, balance } = trial;
  if (isNeedless(lost, trial)) return undefined;
  const silenced = balance.idle.find(
    (check) => check.silenced && (check.key === lost.key || sameSubject(check, lost) || related(check, lost)),
  );
  if (silenced && !balance.gained.some((check) => sameSubject(check, lost)))
    return { reason: `${name(lost)} ${silenced.silenced}` };
  if (passesWithoutThrow(lost, after))
    return { reason: `${name(lost)} became a handler, which passes if nothing is thrown` };
  return isReplaced(lost, spare, trial) || wentWithItsStep(lost, trial) ? undefined : describeLoss(lost, spare, trial);
}

function describeLoss(lost: Check, spare: Check[], { after, balance }: Trial): Loss {
  const idle = balance.idle.filter(({ silenced }) => !silenced);
  const isPartner = (was: Check) => was.written === lost.written && was.key !== lost.key;
  const rest = balance.kept.find(([was, is]) => isPartner(was) && is.written !== lost.written)?.[1];
  const successor =
    idle.find((check) => sameSubject(check, lost)) ?? spare.find((check) => related(check, lost)) ?? idle[0] ?? rest;
  if (successor) return { reason: became(lost, successor) };
  const { via } = lost;
  const isCallGone = via && !plain(withoutComments(after.sources.join('\n'))).includes(plain(via.written));
  if (via && isCallGone) return { reason: `${quote(via.written)} is gone`, missing: via.written };
  if (isCommentedOut(lost, commentsOf(after))) return { reason: `${name(lost)} is commented out` };
  return { reason: `${name(lost)} is gone`, missing: `${lost.step} ${lost.written}` };
}

function isCommentedOut({ via, written, failure }: Check, comments: string): boolean {
  return !via && wordsOf(written).length > 1 && comments.includes(plain(failure ?? written));
}

function passesWithoutThrow(lost: Check, { checks, calls, sources }: Reading): boolean {
  if (lost.sense !== 'throws' || lost.negated || calls.some(soundsAsserting) || /[aA]ssertions\(/.test(sources.join()))
    return false;
  return (
    checks.length > 0 && checks.every(({ guards }) => guards.some((guard) => /^(?:catch|except|rescue)/.test(guard)))
  );
}

function commentsOf({ sources: [own = ''] }: Reading): string {
  const comments = own.match(/\/\*[\s\S]*?(?:\*\/|$)|(?:\/\/|#(?![[\w])).*/g) ?? [];
  return plain(comments.map((comment) => comment.replace(/^(?:\/\/|#)/, '')).join(''));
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
  if (before.written === after.written && expectsThrow(before) && !before.via)
    return `${name(before)} no longer expects ${quote(before.expected.join(', '))}`;
  const call = (check: Check) =>
    before.written === after.written && check.via ? quote(check.via.written) : name(check);
  return `${after.strength === 'none' && before.failure && !after.failure ? quote(before.failure) : call(before)} became ${call(after)}`;
}
