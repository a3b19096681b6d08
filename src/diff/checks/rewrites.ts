import { coverage, isCommonplace, type Rarity, rarityAmong, rarityIn, stemsOf } from '../similarity.js';
import { groupBy, nameOf, type Subject, suiteOf } from '../subject.js';
import { type Check, expectsThrow, isIncidental, isLive, type Reading } from './check.js';
import type { Host } from './hosts.js';
import { isLoose } from './relations.js';
import { wordsOf } from './text.js';

/** A removed test. `heirs` make its very checks now. */
export interface Departure {
  subject: Subject;
  reading: Reading | undefined;
  heirs: Host[];
}

/** What a removed test was about: its words, each weighted by how far it set the test apart in its file. */
interface Theme {
  title: Map<string, number>;
  code: Map<string, number>;
  checks: Check[];
}

/** The shares of a removed test's title and code that a host has, from 0 to 1. */
interface Match {
  subject: Subject;
  host: Host;
  title: number;
  code: number;
  /** The host is in a suite that held the removed test alone, and so names its theme. */
  hasSuite: boolean;
}

/** Past this many comparisons in one file, removed tests are taken at face value. */
const mostComparisons = 40_000;

/**
 * Finds the new test or table that took up the theme of each removed test, with other code or values.
 * `all` holds the base's tests. A new test stands for one old one, and a table for one with each new row.
 */
export function findRewrites(departures: Departure[], hosts: Host[], all: Subject[]): Map<Subject, Host> {
  const rewrites = new Map<Subject, Host>();
  const room = new Map(hosts.map((host) => [host, host.newCases]));
  const occupy = (host: Host) => room.set(host, (room.get(host) ?? 0) - 1);
  for (const { heirs } of departures) heirs.forEach(occupy);
  const hasRoom = (host: Host) => (room.get(host) ?? 0) > 0;
  const hostsIn = groupBy(hosts.filter(hasRoom), ({ file }) => file);
  const testsIn = groupBy(all, ({ file }) => file);
  const unexplained = departures.filter(({ heirs }) => heirs.length === 0);
  for (const [file, group] of groupBy(unexplained, ({ subject }) => subject.file)) {
    for (const { subject, host } of matchesIn(group, hostsIn.get(file) ?? [], testsIn.get(file) ?? [])) {
      if (rewrites.has(subject) || !hasRoom(host)) continue;
      rewrites.set(subject, host);
      occupy(host);
    }
  }
  return rewrites;
}

/** The likely rewrites in one file, the likeliest first. */
function matchesIn(departures: Departure[], hosts: Host[], neighbours: Subject[]): Match[] {
  if (hosts.length === 0 || departures.length * hosts.length > mostComparisons) return [];
  const [inCode, inTitles] = [rarityAmong(neighbours), rarityIn(neighbours.map((test) => stemsOf(nameOf(test))))];
  const suites = groupBy(neighbours, suiteOf);
  const candidates = hosts.map((host) => ({ host, stems: stemsIn(host) }));
  const matches = departures.flatMap(({ subject, reading }) => {
    if (!reading) return [];
    const { title, code, checks } = themeOf(subject, reading, inTitles, inCode);
    const isAlone = subject.test.suite.length > 1 && suites.get(suiteOf(subject))?.length === 1;
    const all = candidates.map(({ host, stems }) => ({
      subject,
      host,
      title: coverage(title, stems),
      code: coverage(code, host.words),
      hasSuite: isAlone && host.outcome.after !== undefined && suiteOf(host.outcome.after) === suiteOf(subject),
    }));
    // A test that was split has several heirs, each with the theme and a part of the code.
    const heirs = all
      .filter((match) => isAlike(match) || (match.title >= 0.6 && match.code >= 0.25))
      .map(({ host }) => host);
    if (!checksAsMuch(heirs, checks)) return [];
    // Only the whole title shows that a failure which no longer throws is still tested.
    const keepsFailure = !checks.some(expectsThrow) || heirs.some((heir) => heir.checks.some(expectsThrow));
    return all.filter((match) => isAlike(match) && (keepsFailure || match.title === 1));
  });
  return matches.sort((a, b) => b.title + b.code - a.title - a.code);
}

function themeOf(subject: Subject, reading: Reading, inTitles: Rarity, inCode: Rarity): Theme {
  const checks = reading.checks.filter((check) => isLive(check) && !isIncidental(check));
  const code = [...reading.steps, ...checks.flatMap(({ operands, expected }) => [...operands, ...expected])];
  const words = wordsOf([...code, ...subject.rows].join(' ')).filter((word) => !isCommonplace(word));
  // Squared, so that much boilerplate doesn't outweigh the few words that tell.
  const weighed = (all: string[], rarity: Rarity) => new Map(all.map((word) => [word, rarity(word) ** 2]));
  return { title: weighed(stemsOf(nameOf(subject)), inTitles), code: weighed(words, inCode), checks };
}

/** A table's title is general, and its rows or code say the rest. A plain test has to say it in its title. */
function stemsIn(host: Host): Set<string> {
  const { after } = host.outcome;
  const titles = after ? [...after.test.suite, after.test.name] : [];
  return new Set(stemsOf([...titles, ...(isTable(host) ? host.words : [])].join(' ')));
}

function isTable({ outcome, newCases }: Host): boolean {
  return newCases > 1 || Boolean(outcome.after?.rows.length);
}

/** Neither is enough alone: neighbours often share nearly all of their code, or of their title. */
function isAlike({ title, code, host, hasSuite }: Match): boolean {
  if (hasSuite && title === 1) return true;
  if (isTable(host)) return Math.min(title, code) >= 0.4 && title + code >= 1.35;
  return title >= 0.6 && code >= 0.5 && title + code >= 1.4;
}

/** A rewrite that checks less is a loss, however alike it is. */
function checksAsMuch(hosts: Host[], checks: Check[]): boolean {
  const made = hosts.flatMap(({ checks, newCases }) => checks.map((check) => ({ check, times: newCases })));
  const count = (fits: (check: Check) => boolean) =>
    made.reduce((sum, { check, times }) => sum + (fits(check) ? times : 0), 0);
  const isFirm = (check: Check) => !isLoose(check) && !isIncidental(check);
  const mayBeExact = ({ strength }: Check) => strength === 'exact' || strength === 'unknown';
  return (
    made.length > 0 &&
    count(isFirm) >= checks.filter(isFirm).length &&
    (count(mayBeExact) > 0 || !checks.some(({ strength }) => strength === 'exact'))
  );
}
