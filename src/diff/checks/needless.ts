import type { Trial } from './balance.js';
import { type Call, type Check, isIncidental, isLive, type Reading, soundsAsserting } from './check.js';
import { implies, isLoose } from './relations.js';
import { mentions, plain } from './text.js';

/** Whether the test as it is now can do without a check. */
export function isNeedless(lost: Check, trial: Trial): boolean {
  const { before, after } = trial;
  return (
    after.checks.some((check) => isLive(check) && implies(check, lost)) ||
    isInLoop(lost, after) ||
    isOtherArm(lost, trial) ||
    isScaffolding(lost, trial) ||
    isSaidByItsCall(lost, after) ||
    neverRan(lost, before, after)
  );
}

/** It was in a helper that only builds something for the test, whose own checks stand. */
function isScaffolding({ via }: Check, { balance }: Trial): boolean {
  if (!via || (via.isStatement && !via.returns) || soundsAsserting(via)) return false;
  return [...balance.kept.map(([, is]) => is), ...balance.gained].some((check) => check.via?.name !== via.name);
}

/** It only asked for a result from a query that fails without one, and that the test still makes. */
function isSaidByItsCall(lost: Check, { calls }: Reading): boolean {
  const isQuery = ({ name, written }: Call) =>
    /^(?:get|find)(?:All)?By[A-Z]/.test(name) && plain(written) === lost.operands[0];
  return !lost.negated && lost.expected.length === 0 && (isLoose(lost) || lost.sense === 'true') && calls.some(isQuery);
}

const announcement = /^\W*(?:expected(?:Exceptions?\b|\s*=)|should_panic)|expectException|(?:thrown|xception)\.expect/i;

/** It came after the last step of a test that expects that step to throw. */
function neverRan(lost: Check, before: Reading, after: Reading): boolean {
  const isAnnounced = ({ checks }: Reading) => checks.some((check) => announcement.test(check.written));
  const isLast = lost.step !== '' && lost.step === [...before.steps].at(-1);
  return !announcement.test(lost.written) && isLast && isAnnounced(before) && isAnnounced(after);
}

/** A loop over a list that has the check's value says the same of the same subject. */
function isInLoop(lost: Check, { checks, rows }: Reading): boolean {
  const value = lost.sense === 'equal' ? lost.expected[0] : /\b(?:true|false|none|null|nil)\b/i.exec(lost.written)?.[0];
  const repeats = (check: Check) =>
    isLive(check) &&
    check.looped &&
    check.sense === 'equal' &&
    check.negated &&
    check.guards.length === 0 &&
    check.origins[0] === lost.origins[0];
  return lost.negated && rows.some((row) => plain(row) === value) && checks.some(repeats);
}

/** The test no longer asks the condition that the check was under, and always makes the checks of its other outcome. */
function isOtherArm({ arms }: Check, { after, balance }: Trial): boolean {
  const asked = new Set(after.checks.flatMap(({ guards }) => guards));
  const standing = [...balance.kept.map(([was]) => was), ...(balance.gained.length > 0 ? balance.lost : [])];
  return arms.some(
    ({ condition, holds }) =>
      !asked.has(condition) &&
      !balance.kept.some(([was]) => was.arms.some((arm) => arm.condition === condition && arm.holds === holds)) &&
      standing.some((check) => check.arms.some((arm) => arm.condition === condition && arm.holds !== holds)),
  );
}

/** A check that only looked after a step of the test, or came with a helper that set it up, leaves with that step. */
export function wentWithItsStep(lost: Check, { after, balance }: Trial): boolean {
  const { via, step, operands, origins } = lost;
  if (via && !after.sources[0]?.includes(via.name))
    return !(soundsAsserting(via) || via.isStatement) || isIncidental(lost);
  if (!isIncidental(lost)) return false;
  const [subject = ''] = operands;
  if (!/^\w+$/.test(subject)) return ![...after.steps].includes(`_=${subject}`) || balance.gained.length > 0;
  // The error that a callback was given is thrown by the `await` in its place.
  if (origins[0] === subject && !mentions(after.sources[0] ?? '', subject)) return true;
  return (
    !after.steps.has(step) &&
    !after.steps.has(step.replace(subject, '_')) &&
    !after.steps.has(step.replace(`${subject}:=`, '_='))
  );
}
