import { memoize } from '../../model/lookup.js';
import type { Outcome } from '../outcome.js';
import { coverage, isCommonplace, type Rarity, rarityAmong } from '../similarity.js';
import { groupBy, isInherited, nameOf, type Subject } from '../subject.js';
import { type BothSurroundings, newWordsAround } from '../surroundings.js';
import { type Check, isIncidental, isLive, type Reading } from './check.js';
import type { Host } from './hosts.js';
import { type Departure, findRewrites } from './rewrites.js';
import { findStandIns, type Setting } from './stand-ins.js';
import { literalsOf, quote, withoutComments, wordsOf } from './text.js';

/** What is known of the change that some tests left in. */
export interface Scene {
  /** The base's tests. */
  all: Subject[];
  /** The head's tests that are new or changed. */
  changed: Subject[];
  readings: ReadonlyMap<Subject, Reading>;
  /** The new and edited tests that run. */
  hosts: Host[];
  hostsOf(check: Check): Host[];
  surroundings: BothSurroundings;
}

/** The share of a removed test's telling words that the tests which it was merged into must have. */
const mergedShare = 0.6;

/** Tells of each removed test where its work went, from certain to likely, or else how many checks were lost. */
export function explainRemovals(outcomes: Outcome[], scene: Scene): void {
  const { all, changed, readings, hosts, surroundings } = scene;
  const testsIn = groupBy(all, ({ file }) => file);
  const rarityIn = memoize((file) => rarityAmong(testsIn.get(file) ?? []));
  const newAround = memoize((file) => new Set(newWordsAround(file, surroundings)));
  const departures = outcomes.flatMap((outcome) => {
    const subject = outcome.after ? undefined : outcome.before;
    if (!subject) return [];
    const heirs = heirsOf(subject, scene, newAround);
    const isMerged = heirs.length > 0 && shareKept(subject, heirs, rarityIn(subject.file), newAround) >= mergedShare;
    return [{ outcome, subject, reading: readings.get(subject), heirs: isMerged ? heirs : [] }];
  });
  const rewrites = findRewrites(departures, hosts, all);
  const claims = groupBy([...departures.flatMap(({ heirs }) => heirs), ...rewrites.values()], (host) => host);
  const standIns = findStandIns(
    departures.filter(({ subject, heirs }) => heirs.length === 0 && !rewrites.has(subject)),
    hosts,
    { all, claims: (host) => claims.get(host)?.length ?? 0, newAround },
  );
  const definitionOf = (subject: Subject) => `${nameOf(subject)}\0${subject.written}`;
  const defined = new Set(departures.some(({ subject }) => isInherited(subject)) ? changed.map(definitionOf) : []);
  for (const departure of departures) {
    const { outcome, subject, heirs } = departure;
    const [rewrite, standIn] = [rewrites.get(subject), standIns.get(subject)];
    const isDisinherited = isInherited(subject) && defined.has(definitionOf(subject));
    const reason = reasonFor(departure, rewrite, standIn, isDisinherited);
    outcome.facts = [{ kind: 'removed', reason, isDoubtful: standIn !== undefined }];
    outcome.isMerged = heirs.length > 0 || rewrite !== undefined;
  }
}

/** The tests that make all the checks of a removed one now, if any do. */
function heirsOf(subject: Subject, { readings, hostsOf }: Scene, newAround: Setting['newAround']): Host[] {
  const reading = readings.get(subject);
  const checks = reading?.checks.filter((check) => isLive(check) && !isIncidental(check)) ?? [];
  if (!reading || checks.length === 0) return [];
  const literals = literalsOf([...reading.steps, ...subject.rows].join(' '));
  // A value that the file's setup had all along says nothing of where this test went.
  const hasSetup = ({ words, file }: Host) => literals.every((word) => words.has(word) || newAround(file).has(word));
  const hosts = checks.map((check) => hostsOf(check).find(hasSetup));
  return hosts.includes(undefined) ? [] : [...new Set(hosts.flatMap((host) => host ?? []))];
}

/** Checks with no literal in them are alike in many tests, so the rest of the code has to be there too. */
function shareKept({ written }: Subject, heirs: Host[], rarity: Rarity, newAround: Setting['newAround']): number {
  const words = wordsOf(withoutComments(written)).filter((word) => !isCommonplace(word));
  const kept = new Set(heirs.flatMap((heir) => [...heir.words, ...newAround(heir.file)]));
  return words.length === 0 ? 1 : coverage(new Map(words.map((word) => [word, rarity(word)])), kept);
}

function reasonFor(
  { reading, heirs }: Departure,
  rewrite?: Host,
  standIn?: Host,
  isDisinherited = false,
): string | undefined {
  if (heirs.length > 0) return `Merged into ${namesOf(heirs)}`;
  if (rewrite) return `Rewritten as ${namesOf([rewrite])}`;
  const assertions = reading?.checks.filter(
    (check, index, all) =>
      isLive(check) && (check.written !== all[index - 1]?.written || check.key === all[index - 1]?.key),
  );
  const count = assertions?.length ?? 0;
  const had = count === 0 ? '' : ` (had ${count} assertion${count === 1 ? '' : 's'})`;
  if (standIn) return `Perhaps replaced by ${namesOf([standIn])}${had}`;
  if (isDisinherited) return `No longer runs in this class, though it does in another${had}`;
  return had ? `Removed${had}` : undefined;
}

function namesOf(hosts: Host[]): string {
  const names = hosts.slice(0, 2).map(({ outcome }) => quote(outcome.after?.test.name ?? ''));
  return hosts.length > 2 ? `${names.join(', ')} and ${hosts.length - 2} more` : names.join(' and ');
}
