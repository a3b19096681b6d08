import type { Change, Finding, Level, Review } from '../model/review.js';
import type { LocatedTest, Place } from '../model/test.js';
import { count, formatNumber } from './plain.js';
import { categories, fullName, hasKind, suitePath } from './wording.js';

/** A line at the base or at the head. */
export interface Spot extends Place {
  side: Finding['side'];
}

/** Untrusted text: a string is a sentence or part of one, a literal is a name or a path. */
export type Phrase = (string | { literal: string })[];

export interface Row {
  /** A test, a suite or a file. */
  subject: string;
  spot: Spot;
  detail: Phrase;
}

export interface FindingRow extends Row {
  level: Level;
}

export interface Section {
  title: string;
  rows: Row[];
}

/** A review arranged for reading, whatever the format. */
export interface ReviewRows {
  /** Warnings and failures, most severe first. */
  alarms: FindingRow[];
  notices: FindingRow[];
  /** The changes that no warning or failure is about. */
  harmless: Section[];
}

export function reviewRows(review: Review): ReviewRows {
  const findings = review.findings.map((finding) => findingRow(finding, review));
  const flagged = new Set(review.findings.filter(({ level }) => level !== 'notice').map(({ change }) => change));
  const rest = review.changes.filter((_, index) => !flagged.has(index));
  return {
    alarms: findings.filter(({ level }) => level !== 'notice'),
    notices: findings.filter(({ level }) => level === 'notice'),
    harmless: categories.flatMap(({ label, kinds }) => {
      const changes = rest.filter((change) => hasKind(change, kinds));
      if (changes.length === 0) return [];
      const rows = kinds.includes('moved') ? relocationRows(changes) : changes.flatMap(changeRow);
      return [{ title: `${formatNumber(changes.length)} ${label}`, rows }];
    }),
  };
}

function findingRow({ level, file, line, side, summary, change: index }: Finding, review: Review): FindingRow {
  const change = index === undefined ? undefined : review.changes[index];
  const test = change?.after ?? change?.before;
  return { level, subject: test ? fullName(test) : file, spot: { file, line, side }, detail: [summary] };
}

function changeRow({ before, after, reasons }: Change): Row[] {
  const test = after ?? before;
  if (!test) return [];
  const spot: Spot = { file: test.file, line: test.line, side: after ? 'head' : 'base' };
  return [{ subject: fullName(test), spot, detail: reasons.length > 0 ? [reasons.join('; ')] : [] }];
}

interface Pair {
  before: LocatedTest;
  after: LocatedTest;
}

/** Tests that went the same way under the same names, as when a file moves or a suite is renamed, share a row. */
function relocationRows(changes: Change[]): Row[] {
  const groups = new Map<unknown, { first: Pair; size: number }>();
  for (const change of changes) {
    const { before, after } = change;
    if (!before || !after) continue;
    const key = change.kinds.includes('renamed')
      ? change
      : JSON.stringify([before.file, after.file, changedSuites({ before, after })]);
    const group = groups.get(key) ?? { first: { before, after }, size: 0 };
    group.size++;
    groups.set(key, group);
  }
  return [...groups.values()].map(({ first, size }) => (size === 1 ? singleRow(first) : groupRow(first, size)));
}

/** Both suite paths without the inner suites that they share. Both are empty if the path is unchanged. */
function changedSuites({ before, after }: Pair): { from: string[]; to: string[] } {
  const from = [...before.suite];
  const to = [...after.suite];
  while (from.length > 0 && from.at(-1) === to.at(-1)) {
    from.pop();
    to.pop();
  }
  return { from, to };
}

function singleRow({ before, after }: Pair): Row {
  const name: Phrase = fullName(before) === fullName(after) ? [] : ['was ', { literal: fullName(before) }];
  const file: Phrase =
    before.file === after.file ? [] : [name.length > 0 ? ' in ' : 'was in ', { literal: before.file }];
  return { subject: fullName(after), spot: headSpot(after), detail: [...name, ...file] };
}

function groupRow(pair: Pair, size: number): Row {
  const { before, after } = pair;
  const { from, to } = changedSuites(pair);
  const origin = [...(before.file === after.file ? [] : [before.file]), ...from];
  return {
    subject: to.length > 0 ? suitePath(to) : after.file,
    spot: headSpot(after),
    detail: [
      `${count(size, 'test')} moved from `,
      origin.length > 0 ? { literal: suitePath(origin) } : 'an outer level',
    ],
  };
}

function headSpot({ file, line }: LocatedTest): Spot {
  return { file, line, side: 'head' };
}
