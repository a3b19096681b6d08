import type { BodiedSubject } from './bodies.js';
import { nameOf, type Subject } from './subject.js';

/** Weighted features. */
export type Profile = Map<string, number>;

const wordPattern = /[\p{L}\p{N}_$]+/gu;

/** How telling a word is among one file's tests: 1 if it is unique, near 0 if all of them have it. */
export type Rarity = (word: string) => number;

export function rarityAmong(neighbours: Subject[]): Rarity {
  return rarityIn(neighbours.map(({ written }) => written.match(wordPattern) ?? []));
}

/** Each of `neighbours` is the words of one test. */
export function rarityIn(neighbours: string[][]): Rarity {
  const counts = countOf(neighbours.flatMap((words) => [...new Set(words)]));
  // The added tests stand for those of other files, so that a file of one or two tests has a scale too.
  const total = neighbours.length + 2;
  return (word) => Math.log((total + 1) / (counts.get(word) ?? 1)) / Math.log(total + 1);
}

/** Words that tests of every kind are made of. */
const commonplace = new Set(
  `const let var val function async await def fn func self this new return true false null nil none undefined if err t
  expect assert require should to be equal equals tobe toequal assertequal assertequals assert_eq assert_equal assertthat
  asserttrue assertfalse do end done final void`.split(/\s+/),
);

export function isCommonplace(word: string): boolean {
  return commonplace.has(word.toLowerCase());
}

export function bodyProfile({ body }: BodiedSubject, rarity: Rarity): Profile {
  const words = [...body.tokens, ...body.rows].flatMap((token) => token.match(wordPattern) ?? []);
  const weigh = (word: string) => (isCommonplace(word) ? 0.1 : rarity(word));
  const profile: Profile = new Map();
  const add = (feature: string, weight: number) => profile.set(feature, (profile.get(feature) ?? 0) + weight);
  words.forEach((word, index) => {
    add(word, weigh(word));
    const next = words[index + 1];
    if (next !== undefined) add(`${word} ${next}`, (weigh(word) + weigh(next)) / 4);
  });
  // Repeating a word says less each time.
  for (const [feature, weight] of profile) if (weight > 1) profile.set(feature, Math.sqrt(weight));
  return profile;
}

const fillers = new Set(['test', 'should', 'it', 'a', 'an', 'the', 'to', 'be', 'is', 'of']);

export function nameProfile(subject: Subject): Profile {
  return new Map(stemsOf(nameOf(subject)).map((stem) => [stem, 1]));
}

/** The words of a title or of names in any case style, without their endings. */
export function stemsOf(text: string): string[] {
  const words = text.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\p{N}+/gu) ?? [];
  const stems = words.map((word) => word.toLowerCase()).filter((word) => !fillers.has(word));
  return stems.map((word) => word.replace(/(?<=.{3})(ing|ed|es|e|s)$/, ''));
}

export function weightOf(profile: Profile): number {
  let sum = 0;
  for (const weight of profile.values()) sum += weight;
  return sum;
}

/** The share of their weight that two profiles have in common, from 0 to 1. */
export function likeness(a: Profile, b: Profile): number {
  let common = 0;
  for (const [feature, weight] of a) {
    const other = b.get(feature);
    if (other !== undefined) common += 2 * Math.min(weight, other);
  }
  return common === 0 ? 0 : common / (weightOf(a) + weightOf(b));
}

/** The share of the weight whose features are among `words`, from 0 to 1. */
export function coverage(weights: Profile, words: Set<string>): number {
  let [found, total] = [0, 0];
  for (const [word, weight] of weights) {
    total += weight;
    if (words.has(word)) found += weight;
  }
  return total === 0 ? 0 : found / total;
}

export function countOf(words: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** The words that occur more often than they did. */
export function gainedIn(was: Map<string, number>, is: Map<string, number>): string[] {
  return [...is].filter(([word, count]) => count > (was.get(word) ?? 0)).map(([word]) => word);
}

/** The items that have each feature. */
export function postingsOf<T>(items: T[], featuresOf: (item: T) => Iterable<string>): Map<string, T[]> {
  const postings = new Map<string, T[]>();
  for (const item of items) {
    for (const feature of featuresOf(item)) {
      const posting = postings.get(feature);
      if (posting) posting.push(item);
      else postings.set(feature, [item]);
    }
  }
  return postings;
}
