import type { Trial } from './balance.js';
import { type Host, wordsGone } from './hosts.js';
import { sameSubject } from './relations.js';
import { plain } from './text.js';

/** One way in which a test checks less. */
export interface Loss {
  reason: string;
  /** The code that is simply no longer there, if that is all that shows the loss. */
  missing?: string;
}

/** The share of the words that left with a check which a new neighbour must have. */
const echoShare = 0.4;

/**
 * Whether what a test lost may live on in a form that can't be traced. That takes other changes around the loss:
 * on public history, about half of such losses were none. `neighbours` are the new and edited tests of its file.
 */
export function isInDoubt(losses: Loss[], trial: Trial, neighbours: Host[]): boolean {
  const missing = losses.flatMap((loss) => loss.missing ?? []);
  if (missing.length < losses.length) return false;
  return isReworked(trial) || missing.every((code) => isEchoed(code, trial, neighbours));
}

/** More has changed than expected values: dropping one check while flipping another is how a test is made to pass. */
function isReworked({ before, after, balance: { lost, gained, newCalls }, isRenamed }: Trial): boolean {
  const lostCode = plain(lost.map(({ written }) => written).join());
  const hasNewStep = [...after.steps].some((step) => !before.steps.has(step));
  return (
    isRenamed ||
    gained.some((check) => hasNewStep || !lost.some((was) => sameSubject(was, check))) ||
    (lost.length > 0 && newCalls.some(({ written }) => !lostCode.includes(plain(written))))
  );
}

/** A new test or row beside it has words that the test lost, as when a case is now expected to turn out otherwise. */
function isEchoed(code: string, { words }: Trial, neighbours: Host[]): boolean {
  const gone = wordsGone(code, words);
  return neighbours.some(({ outcome, words: all, newRowWords }) => {
    const fresh = outcome.before ? newRowWords : all;
    return gone.length > 0 && gone.filter((word) => fresh.has(word)).length >= echoShare * gone.length;
  });
}
