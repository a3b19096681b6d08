import { memoize } from '../../model/lookup.js';
import {
  countOf,
  coverage,
  gainedIn,
  isCommonplace,
  postingsOf,
  type Rarity,
  rarityIn,
  stemsOf,
} from '../similarity.js';
import { groupBy, nameOf, type Subject } from '../subject.js';
import { isIncidental, isLive } from './check.js';
import type { Host } from './hosts.js';
import { isLoose } from './relations.js';
import type { Departure } from './rewrites.js';

/** What the search needs to know of the rest of the change. */
export interface Setting {
  /** The base's tests. */
  all: Subject[];
  /** How many removed tests a host was merged from or is the rewrite of. */
  claims(host: Host): number;
  /** The words that a file has gained outside its tests. */
  newAround(file: string): Set<string>;
}

/** How telling the words and the phrases of two words are among one file's tests. */
interface Scale {
  word: Rarity;
  phrase: Rarity;
}

interface Match {
  subject: Subject;
  host: Host;
  /** From 0 to 1. */
  likeness: number;
}

// The weights and bars are fitted to labelled history and to `scripts/swap.ts`: see docs/accuracy.md.
const weights = { code: 0.6, title: 0.25, file: 0.15 };
const bars = {
  /** However many tests are rewritten around it, a test needs some likeness of its own. */
  least: 0.07,
  usual: 0.17,
  swap: 0.3,
};
/** A phrase or title word that more hosts than this have narrows nothing down. */
const crowd = 60;

/**
 * Finds the new or edited test that may have taken the place of each removed one. This is a guess from their words,
 * far less sure than a merge or a rewrite.
 */
export function findStandIns(departures: Departure[], hosts: Host[], setting: Setting): Map<Subject, Host> {
  const roomIn = (host: Host) => Math.max(0, host.newCases - setting.claims(host));
  const isSpent = (host: Host) => setting.claims(host) >= Math.max(1, host.newCases, host.balance.gained.length);
  const open = hosts.filter((host) => !isSpent(host) && !host.outcome.assertsNothing);
  const standIns = new Map<Subject, Host>();
  if (departures.length === 0 || open.length === 0) return standIns;
  const closest = searchAmong(open, setting);
  const [hostsIn, testsIn] = [groupBy(open, ({ file }) => file), groupBy(setting.all, ({ file }) => file)];
  const roomOf = memoize((file) => sum((hostsIn.get(file) ?? []).map(roomIn)));
  for (const [file, group] of groupBy(departures, ({ subject }) => subject.file)) {
    const scale = scaleAmong(testsIn.get(file) ?? []);
    const matches = group.flatMap((departure) => closest(departure, scale) ?? []);
    const found = [...new Set(matches.map(({ host }) => host))];
    const grown = found.filter((host) => roomIn(host) === 0 && host.outcome.before && host.balance.gained.length > 0);
    const room = sum([...new Set(found.map((host) => host.file))].map(roomOf));
    const bar = barFor(group.length, room + grown.length, matches);
    const isSwap = group.length === 1 && room === 1;
    for (const match of matches) {
      if (isSwap ? isCloseInAll(match, scale) : match.likeness >= bar) standIns.set(match.subject, match.host);
    }
  }
  return standIns;
}

/**
 * The likeness that one of a file's `leaving` tests needs. Tests that leave together, as about as many like them
 * arrive, were likely all rewritten. If few arrive, most of them are really gone.
 */
function barFor(leaving: number, arriving: number, matches: Match[]): number {
  const company = 1 - 1 / leaving;
  const supply = Math.min(1, arriving / leaving);
  const usual = sum(matches.map(({ likeness }) => likeness)) / leaving;
  return Math.max(bars.least, bars.usual - company * (1.3 * usual * supply - 0.12 * (1 - supply)));
}

/** One test out and one in is also how a failing test is swapped for an easier one, so title and code must each agree. */
function isCloseInAll({ subject, host, likeness }: Match, scale: Scale): boolean {
  const shareOf = (text: string, other: string[]) =>
    coverage(new Map(stemsOf(text).map((stem) => [stem, scale.word(stem)])), new Set(stemsOf(other.join(' '))));
  const title = nameOf(subject) === '' ? 1 : shareOf(nameOf(subject), titlesOf(host.outcome.after));
  return Math.min(likeness, title, shareOf(subject.written, [...host.words])) >= bars.swap;
}

/** Gives the search for the host that has the most of what set a removed test apart. */
function searchAmong(hosts: Host[], { newAround }: Setting) {
  const [byPhrase, byTitle] = [postingsOf(hosts, newPhrasesOf), postingsOf(hosts, newTitleOf)];
  // Among hundreds of new tests, one in some other file is alike by chance.
  const luck = 0.04 * Math.max(0, Math.log(hosts.length / 20));
  const added = groupBy(
    hosts.filter(({ outcome }) => !outcome.before),
    ({ file }) => file,
  );
  const newIn = memoize((file) => {
    const words = (added.get(file) ?? []).flatMap((host) => [...host.words, ...titlesOf(host.outcome.after)]);
    return new Set(stemsOf([...words, ...newAround(file)].join(' ')));
  });
  return (departure: Departure, scale: Scale): Match | undefined => {
    const { subject } = departure;
    const stems = stemsIn(subject);
    const scores = new Map<Host, number>();
    const credit = (features: string[], weigh: Rarity, postings: Map<string, Host[]>, worth: number) => {
      const distinct = [...new Set(features)];
      const total = sum(distinct.map(weigh));
      for (const feature of distinct) {
        const posting = postings.get(feature) ?? [];
        for (const host of posting.length > crowd ? [] : posting)
          scores.set(host, (scores.get(host) ?? 0) + (worth * weigh(feature)) / total);
      }
    };
    // Raised to a power, so that much boilerplate doesn't outweigh the little that tells.
    credit(phrasesOf(stems), (phrase) => scale.phrase(phrase) ** 3, byPhrase, weights.code);
    credit(stemsOf(nameOf(subject)), scale.word, byTitle, weights.title);
    // A test that was split, or whose data went into the setup, is spread over a file.
    const telling = new Map(stems.map((stem) => [stem, scale.word(stem) ** 2]));
    const spread = memoize((file) => coverage(telling, newIn(file)));
    const luckOf = (host: Host) => (host.file === subject.file ? 0 : luck);
    return [...scores]
      .map(([host, score]) => ({ subject, host, likeness: score + weights.file * spread(host.file) - luckOf(host) }))
      .sort((a, b) => b.likeness - a.likeness)
      .find(({ host }) => !isFeebler(host, departure));
  };
}

/** It has only checks that nearly anything passes, where the removed test had a firm one. */
function isFeebler({ checks }: Host, { reading }: Departure): boolean {
  const wasFirm = reading?.checks.some((check) => isLive(check) && !isLoose(check) && !isIncidental(check)) ?? false;
  return wasFirm && checks.length > 0 && checks.every((check) => isLoose(check) && check.sense !== 'type');
}

function scaleAmong(tests: Subject[]): Scale {
  const texts = tests.map(stemsIn);
  const rarity = rarityIn(texts);
  return { word: (stem) => (isCommonplace(stem) ? 0.1 : rarity(stem)), phrase: rarityIn(texts.map(phrasesOf)) };
}

function titlesOf(subject: Subject | undefined): string[] {
  return subject ? [...subject.test.suite, nameOf(subject)] : [];
}

/** Comments count: a test that is split often takes its new titles from them. */
function stemsIn(subject: Subject | undefined): string[] {
  return stemsOf([...titlesOf(subject), subject?.written ?? ''].join(' '));
}

function phrasesOf(stems: string[]): string[] {
  return stems.slice(1).map((stem, index) => `${stems[index]} ${stem}`);
}

/** Only what an edited test gained can have come from another. */
function newPhrasesOf({ outcome: { before, after } }: Host): string[] {
  return gainedIn(countOf(phrasesOf(stemsIn(before))), countOf(phrasesOf(stemsIn(after))));
}

/** An edited test's old title counts too, if the test checks something new: it may have taken in a namesake. */
function newTitleOf({ outcome: { before, after }, balance, newCases }: Host): string[] {
  const hasGrown = !before || newCases > 0 || balance.gained.length > 0;
  return hasGrown ? [...new Set(stemsOf(titlesOf(after).join(' ')))] : [];
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
