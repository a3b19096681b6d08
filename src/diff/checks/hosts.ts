import type { Outcome } from '../outcome.js';
import { isCommonplace, postingsOf, stemsOf } from '../similarity.js';
import { nameOf, type Subject } from '../subject.js';
import type { Balance } from './balance.js';
import type { Check } from './check.js';
import { isLoose, isLooser, related, sameSubject } from './relations.js';
import { literalsOf, valuesOf, wordsOf } from './text.js';

/** A new or edited test, which may have taken over what another one checked. */
export interface Host {
  outcome: Outcome;
  file: string;
  balance: Balance;
  /** Every word of it, with its rows and helpers. */
  words: Set<string>;
  /** The words of the rows that it gained. */
  newRowWords: Set<string>;
  /** Its checks that can fail. */
  checks: Check[];
  /** How many cases it brings: one for a new test, and one for each row that a table gained. */
  newCases: number;
}

/** A word that more tests than this have can't show where something went. */
const crowd = 200;

export type FindHosts = (words: string[]) => Host[];

/** Finds the hosts that have the rarest of some words. */
export function indexHosts(hosts: Host[]): FindHosts {
  const grown = hosts.filter(({ balance, newRowWords }) => balance.gained.length > 0 || newRowWords.size > 0);
  const byWord = postingsOf(grown, ({ words }) => words);
  return (words) => {
    const postings = words.map((word) => byWord.get(word) ?? []).filter(({ length }) => length > 0);
    return postings.reduce((a, b) => (b.length < a.length ? b : a), postings[0] ?? []).slice(0, crowd);
  };
}

/** What went into a check: without these in it, a test that makes the same assertion makes it of something else. */
export function inputsOf({ origins, expected }: Check): string[] {
  return valuesOf([...origins, ...expected].join(' '));
}

/** Whether a host is a new test that has all of an old one's title, and checks what a check of that one did. */
export function isOffshoot({ outcome, file, checks }: Host, origin: Subject, check: Check): boolean {
  if (outcome.before || !outcome.after || file !== origin.file) return false;
  const [was, is] = [stemsOf(nameOf(origin)), stemsOf(nameOf(outcome.after))];
  const keepsTitle = was.length > 0 && was.every((stem) => is.includes(stem));
  return keepsTitle && checks.some((other) => !isLoose(other) && related(check, other));
}

/** The telling words of some lost code that are not among those `left` in its test. */
export function wordsGone(code: string, left: Set<string>): string[] {
  return [...new Set(wordsOf(code))].filter((word) => !left.has(word) && !isCommonplace(word));
}

/** Whether a new test has all the words that `origin` lost with a check and its step, and makes a check of that kind. */
export function wentWithItsWords(check: Check, origin: Host, find: FindHosts): boolean {
  const code = [check.step, ...check.origins, ...check.expected].join(' ');
  const gone = wordsGone(code, origin.words);
  const isHeir = ({ outcome, words, checks }: Host) =>
    !outcome.before &&
    gone.every((word) => words.has(word)) &&
    checks.some((other) => other.sense === check.sense && (isLoose(check) || !isLoose(other)));
  return gone.join('').length > 4 && find(gone).some(isHeir);
}

/** Whether a host makes a check now. `isShared` tells the words of the setup that its file's tests share. */
export function takesOver(host: Host, check: Check, isShared: (word: string) => boolean): boolean {
  const { balance, words, newRowWords } = host;
  const isMissing = (word: string) => !words.has(word) && !isShared(word);
  const literals = literalsOf([...check.origins, ...check.expected].join(' '));
  // A move often tidies the setup, so a few of many calls may differ.
  const inputs = inputsOf(check);
  if (literals.some(isMissing) || inputs.filter(isMissing).length > inputs.length / 5) return false;
  const isAlike = (other: Check) =>
    other.key === check.key || (sameSubject(check, other) && !isLooser(check, other, words));
  if (balance.gained.some(isAlike)) return true;
  const names = wordsOf([...check.operands, ...check.expected].join(' '));
  const values = literals.length > 0 || names.some(isMissing) ? literals : names;
  const isInTable = values.some((word) => newRowWords.has(word));
  return (
    isInTable ||
    (literals.length > 0 &&
      balance.gained.some(
        (other) => other.sense === check.sense && literals.every((word) => inputsOf(other).includes(word)),
      ))
  );
}
