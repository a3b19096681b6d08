import type { Trial } from './balance.js';
import type { Check } from './check.js';
import { isLooser, resemblance, sameSubject } from './relations.js';
import { wordsOf } from './text.js';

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
