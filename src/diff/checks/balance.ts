import { groupBy } from '../subject.js';
import { type Call, type Check, isLive, type Reading, soundsAsserting } from './check.js';

/** How the checks of a test differ between the sides. */
export interface Balance {
  /** Each check that both sides make, as it was and as it is. */
  kept: [Check, Check][];
  lost: Check[];
  gained: Check[];
  /** New checks that can't fail. */
  idle: Check[];
  /** Calls of what the test didn't call before, or not as often, or not with the test handle. */
  newCalls: Call[];
}

/** One test on both sides. */
export interface Trial {
  before: Reading;
  after: Reading;
  balance: Balance;
  /** Every word of the test as it is now, with its rows and helpers. */
  words: Set<string>;
  /** How many rows its table gained; null if it has a table now whose rows only running can tell. */
  newRows: number | null;
  isRenamed: boolean;
  /** Whether a check that the test lost is now made by another test, or by a hook. */
  hasMoved(check: Check): boolean;
}

export function balanceOf(before: Reading | undefined, after: Reading): Balance {
  const [was, is] = [before?.checks ?? [], after.checks];
  const inPlace = match(was.filter(isLive), is.filter(isLive), ({ key, step }) => `${key}\0${step}`);
  const anywhere = match(inPlace.before, inPlace.after, ({ key }) => key);
  const isIdle = (check: Check) => !isLive(check);
  const sameCalls = match(before?.calls ?? [], after.calls, ({ written, name }) => `${name}\0${written}`);
  const sameNames = match(sameCalls.before, sameCalls.after, ({ name }) => name);
  const newlyAsserting = sameNames.pairs.filter(([was, is]) => soundsAsserting(is) && !soundsAsserting(was));
  return {
    kept: [...inPlace.pairs, ...anywhere.pairs],
    lost: anywhere.before,
    gained: anywhere.after,
    idle: match(was.filter(isIdle), is.filter(isIdle), ({ key }) => key).after,
    newCalls: [...sameNames.after, ...newlyAsserting.map(([, call]) => call)],
  };
}

/** Pairs items with equal keys in order, and returns the rest of each side too. */
export function match<T>(
  before: T[],
  after: T[],
  keyOf: (item: T) => string,
): { pairs: [T, T][]; before: T[]; after: T[] } {
  const waiting = groupBy([...after.entries()].reverse(), ([, item]) => keyOf(item));
  const taken = new Set<number>();
  const pairs: [T, T][] = [];
  const rest = before.filter((item) => {
    const other = waiting.get(keyOf(item))?.pop();
    if (!other) return true;
    taken.add(other[0]);
    pairs.push([item, other[1]]);
    return false;
  });
  return { pairs, before: rest, after: after.filter((_, index) => !taken.has(index)) };
}
