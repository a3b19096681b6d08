import { type Check, isIncidental } from './check.js';
import { literalsOf, mentions, wordsOf } from './text.js';

/** Both are about the very same value, directly or through a variable. */
export function sameSubject(a: Check, b: Check): boolean {
  if (a.sense === 'throws' && b.sense === 'throws' && (a.operands.length === 0 || b.operands.length === 0)) return true;
  return (
    a.operands.some((operand) => b.operands.includes(operand)) || a.origins.some((origin) => b.origins.includes(origin))
  );
}

/** One is about a part of what the other is about, or about something made from it. */
export function related(a: Check, b: Check): boolean {
  const within = (x: Check, y: Check) =>
    (['operands', 'origins'] as const).some((side) =>
      x[side].some((part) => [...y[side], ...y.expected].some((whole) => mentions(whole, part))),
    );
  return within(a, b) || within(b, a);
}

/** The share of their words that two checks have in common. */
export function resemblance(a: Check, b: Check): number {
  const [x, y] = [wordsIn(a), wordsIn(b)];
  return (2 * [...x].filter((word) => y.has(word)).length) / (x.size + y.size || 1);
}

const knownWords = new WeakMap<Check, Set<string>>();

function wordsIn(check: Check): Set<string> {
  const words = knownWords.get(check) ?? new Set(wordsOf([...check.operands, ...check.expected].join(' ')));
  knownWords.set(check, words);
  return words;
}

/** A last call that only gives the same value another form, such as `.to_h` or `.toJSON()`. */
const conversion = /\.(?:to_\w+|[tT]o[A-Z]\w*|as_\w+|dict|String)(?:\(\))?$/;

/** `whole` is about the value that `part` is about a member of. */
export function encloses(whole: Check, part: Check): boolean {
  return memberOf(whole, part) !== undefined;
}

function memberOf(whole: Check, part: Check): string | undefined {
  for (const side of ['operands', 'origins'] as const) {
    const [subject = '', member = ''] = [whole[side][0]?.replace(conversion, ''), part[side][0]];
    const rest = member.slice(subject.length);
    if (subject && member.startsWith(subject) && /^(?:[.[!?]|->)/.test(rest)) return rest;
  }
  return undefined;
}

/** It only says that the member which `lost` was about is there, as `'id' in user` does. */
export function onlyNames(check: Check, lost: Check): boolean {
  const key = wordsOf(memberOf(check, lost) ?? '').filter((word) => word !== 'get');
  return key.length > 0 && check.strength !== 'exact' && `${wordsOf(check.expected.join(' '))}` === `${key}`;
}

/** Nearly any value passes it. The truth of a mere name counts, that of a call doesn't: the call may do the checking. */
export function isLoose({ strength, sense, negated, operands }: Check): boolean {
  return (
    strength === 'loose' || (sense === 'true' && strength !== 'exact' && !negated && /^\w+$/.test(operands[0] ?? ''))
  );
}

/** It can stand for several checks: it compares with more than one plain value, or does who knows what. */
export function isBroad(check: Check): boolean {
  if (isIncidental(check) || check.strength === 'loose') return false;
  if (check.sense === 'null' || check.sense === 'size') return false;
  return check.sense !== 'equal' || check.expected.length !== 1 || !/^-?[\d.]+\w?$/.test(check.expected[0] ?? '');
}

/** Whether a check of the same subject lets more through than `before` did, rather than expecting something else. */
export function isLooser(before: Check, after: Check, wordsAfter: Set<string>): boolean {
  if (before.sense === 'throws')
    return after.sense === 'throws' && after.strength !== 'exact' && lacksDetail(before, after, wordsAfter);
  // An equality of which one side is a length can be read either way round.
  if (after.sense === 'size' && before.operands.some((operand) => after.expected.includes(operand))) return false;
  const keepsAll = before.expected.length > 0 && before.expected.every((value) => after.expected.includes(value));
  if (keepsAll && before.sense === 'equal' && after.sense === 'equal' && before.negated === after.negated) return false;
  const isOpposite =
    before.negated !== after.negated && before.sense === after.sense && `${before.expected}` === `${after.expected}`;
  const wasNothing =
    /^(?:null|empty|called)$/.test(before.sense) ||
    (before.sense === 'true' && before.negated) ||
    `${before.expected}` === '0';
  // From "there is none" to "there is some" is another expectation, not a looser one.
  if (isOpposite || (wasNothing && !isAnything(before, after))) return false;
  if (after.sense === 'true' && (after.negated || after.strength === 'exact' || before.sense === 'true')) return false;
  const isTruth = after.sense === 'true';
  if (before.strength === 'exact')
    return after.strength === 'loose' || isTruth || (after.strength === 'partial' && !isAnchored(after));
  if (before.strength === 'partial' && after.strength === 'partial') return lacksField(before, after);
  if (before.strength === 'partial')
    return (
      (after.strength === 'loose' || isTruth) &&
      !(after.sense !== 'null' && /^[01]$/.test(`${before.expected}`) && before.sense === 'partial')
    );
  const saysMore = before.sense === 'unknown' ? before.expected.length > 0 : before.sense === 'type' && !isTruth;
  return saysMore && after.sense === 'null' && after.negated;
}

/** `after` passes for the nothing that `before` expected, and for more. */
function isAnything(before: Check, after: Check): boolean {
  return before.sense !== 'null' && (after.sense === 'type' || (after.sense === 'null' && after.negated));
}

/** A pattern such as `{ id: 1, name: 'a' }` that lost a field, and has no other change. */
function lacksField(before: Check, after: Check): boolean {
  const [was = [], is = []] = [before, after].map(({ expected: [only = ''] }) =>
    /^\{.*\}$/.test(only) ? only.slice(1, -1).split(',') : [],
  );
  return !after.negated && is.length > 0 && is.length < was.length && is.every((field) => was.includes(field));
}

function isAnchored({ expected }: Check): boolean {
  return expected.some((pattern) => /^\W{1,2}\^.*\$\W\w*$/.test(pattern));
}

function lacksDetail(before: Check, after: Check, wordsAfter: Set<string>): boolean {
  if (before.negated || after.negated || !after.expected.every((detail) => before.expected.includes(detail)))
    return false;
  const dropped = before.expected.filter((detail) => !after.expected.includes(detail));
  // In `raises(Error, call, a, b)`, the names after the call are its arguments.
  const isArgument = (detail: string) => after.expected.length > 1 && /^[a-z_]\w*$/.test(detail);
  return dropped.some(
    (detail) =>
      !isArgument(detail) && wordsOf(detail).some((word) => !wordsAfter.has(word) && !/^(?:match|r|class)$/.test(word)),
  );
}

/** Whether `lost` can't fail while `standing` passes. */
export function implies(standing: Check, lost: Check): boolean {
  const [subject = ''] = lost.operands;
  if (standing.key === lost.key) return standing.step === lost.step;
  if (
    standing.origins[0] !== lost.origins[0] &&
    standing.step !== lost.step &&
    !mentions(standing.origins.join(), lost.origins[0] ?? '')
  )
    return false;
  const isPresence =
    (lost.sense === 'null' && lost.negated) ||
    (lost.sense === 'true' && !lost.negated) ||
    (lost.sense === 'empty' && lost.negated);
  if (isPresence && encloses(lost, standing)) return true;
  if (standing.step !== lost.step) return false;
  const isPinned = standing.strength === 'exact' && standing.operands[0] === subject && subject.endsWith(')');
  if (
    isPinned &&
    lost.sense !== 'unknown' &&
    literalsOf(lost.expected.join()).length === 0 &&
    standing.guards.length === 0 &&
    !/next|pop|read|poll|shift|recv|take|called/i.test(lost.written)
  )
    return true;
  // What equals one value is none of the others.
  const isEqualled = standing.sense === 'equal' && standing.strength === 'exact' && standing.guards.length === 0;
  if (isEqualled && standing.operands[0] === subject && lost.negated && lost.sense === 'true') return true;
  if (standing.operands.includes(subject))
    return lost.strength !== 'exact' && (standing.strength === 'exact' || (isPresence && !standing.negated));
  const isWhole = standing.strength === 'exact' && /^[[{(]/.test(standing.expected[0] ?? '');
  return isWhole && encloses(standing, lost);
}
