import type { BodiedSubject } from './bodies.js';
import type { Pair, Pairing } from './pairing.js';
import {
  bodyProfile,
  likeness,
  nameProfile,
  type Profile,
  postingsOf,
  type Rarity,
  rarityAmong,
} from './similarity.js';
import { groupBy, nameOf, type Subject, suiteOf } from './subject.js';

interface Candidate {
  subject: BodiedSubject;
  body: Profile;
  name: Profile;
  slot: Slot | undefined;
}

/** Where a test stands: after which test that has its counterpart already, and how far after. */
interface Slot {
  anchor: string;
  offset: number;
}

/** A feature that more tests than this have narrows nothing down. It keeps the search far from all pairs. */
const crowd = 60;
const shortlistLength = 20;

/** Pairs tests that are alike enough in body and name, the most alike first. */
export function likelyPairs(pairing: Pairing, all: Omit<Pairing<Subject>, 'pairs'>): Pair[] {
  if (pairing.before.length === 0 || pairing.after.length === 0) return [];
  const shortlist = indexOf(candidatesOf(pairing.after, all.after));
  const scored = candidatesOf(pairing.before, all.before).flatMap((before) =>
    shortlist(before).map((after) => ({ before: before.subject, after: after.subject, score: scoreOf(before, after) })),
  );
  const distance = ({ before, after }: Pair) => Math.abs(before.test.line - after.test.line);
  const taken = new Set<Subject>();
  return scored
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || distance(a) - distance(b))
    .filter(({ before, after }) => !taken.has(before) && !taken.has(after) && taken.add(before).add(after))
    .map(({ before, after }) => ({ before, after }));
}

function candidatesOf(subjects: BodiedSubject[], all: Subject[]): Candidate[] {
  const byFile = groupBy(all, ({ file }) => file);
  const rarities = new Map<string, Rarity>();
  const slots = slotsOf(subjects, byFile.values());
  return subjects.map((subject) => {
    const rarity = rarities.get(subject.file) ?? rarityAmong(byFile.get(subject.file) ?? []);
    rarities.set(subject.file, rarity);
    return { subject, body: bodyProfile(subject, rarity), name: nameProfile(subject), slot: slots.get(subject.test) };
  });
}

function slotsOf(unpaired: Subject[], files: Iterable<Subject[]>): Map<Subject['test'], Slot | undefined> {
  const slots = new Map<Subject['test'], Slot | undefined>(unpaired.map(({ test }) => [test, undefined]));
  for (const subjects of files) {
    let slot = { anchor: '', offset: 0 };
    for (const subject of subjects) {
      const isUnpaired = slots.has(subject.test);
      slot = isUnpaired ? { ...slot, offset: slot.offset + 1 } : { anchor: nameOf(subject), offset: 0 };
      if (isUnpaired) slots.set(subject.test, slot);
    }
  }
  return slots;
}

function featuresOf({ subject, body, name }: Candidate): string[] {
  const place = `${subject.file}\0${suiteOf(subject)}`;
  const words = [...name.keys()].map((word) => `\0word ${word}`);
  return [
    ...body.keys(),
    ...words,
    `\0name ${nameOf(subject)}`,
    `\0place ${place}`,
    `\0test ${place}\0${nameOf(subject)}`,
  ];
}

/** Finds the few candidates that share the most rare features with a test. */
function indexOf(candidates: Candidate[]): (wanted: Candidate) => Candidate[] {
  if (candidates.length <= shortlistLength) return () => candidates;
  const postings = postingsOf(candidates, featuresOf);
  return (wanted) => {
    const votes = new Map<Candidate, number>();
    for (const feature of featuresOf(wanted)) {
      const posting = postings.get(feature) ?? [];
      if (posting.length > crowd) continue;
      const vote = (/^\0(name|test)/.test(feature) ? 10 : 1) / posting.length;
      for (const candidate of posting) votes.set(candidate, (votes.get(candidate) ?? 0) + vote);
    }
    return [...votes]
      .sort((a, b) => b[1] - a[1])
      .slice(0, shortlistLength)
      .map(([candidate]) => candidate);
  };
}

/** Zero unless the two are likely the same test. The more that changed around it, the more the body has to show. */
function scoreOf(before: Candidate, after: Candidate): number {
  const body = likeness(before.body, after.body);
  const name = likeness(before.name, after.name);
  const sameFile = before.subject.file === after.subject.file;
  const sameSuite = suiteOf(before.subject) === suiteOf(after.subject);
  const sameName = nameOf(before.subject) === nameOf(after.subject) && nameOf(before.subject) !== '';
  const closeness = (Number(sameFile) + Number(sameSuite)) / 2;
  if (sameName) {
    const needed = closeness === 1 ? 0 : closeness > 0 ? 0.1 : name > 0 && before.name.size >= 3 ? 0.15 : 0.3;
    return body >= needed ? body + 0.6 + closeness / 5 : 0;
  }
  // Standing where the other stood shows nothing alone, since a new test often takes a deleted one's place.
  const inPlace = sameFile && before.slot?.anchor === after.slot?.anchor && before.slot?.offset === after.slot?.offset;
  const needed = 0.7 - 0.15 * closeness - (inPlace && name >= 0.7 ? 0.55 : 0.35) * name;
  return body >= needed ? body + 0.4 * name + closeness / 5 + (inPlace ? 0.15 : 0) : 0;
}
