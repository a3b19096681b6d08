import { expect, it } from 'vitest';
import { reviewEdit } from '../support/trees.js';

/** Why a change of one file weakens its tests, without the word that every such reason starts with. */
export async function weakenings(path, before, after) {
  const { changes, problems } = await reviewEdit({ [path]: before }, { [path]: after });
  expect(problems).toEqual([]);
  const reasons = changes.flatMap((change) => change.reasons).filter((reason) => reason.startsWith('Weakened: '));
  return { changes, reasons: reasons.map((reason) => reason.slice('Weakened: '.length)) };
}

/** Each case is a test's code before and after, then the reason if that weakens it. `wrap` makes a file of the code. */
export function judges(path, wrap, cases) {
  it.each(cases.map(([before, after, reason]) => ({ before, after, reason })))(
    '$before => $after',
    async ({ before, after, reason }) => {
      const { changes, reasons } = await weakenings(path, wrap(before), wrap(after));
      expect(reasons, reasons.join()).toEqual(reason ? [reason] : []);
      if (!reason) expect(changes.map(({ kinds }) => kinds)).toEqual([['edited']]);
    },
  );
}
