import { countOf, likeness } from '../similarity.js';
import type { Subject } from '../subject.js';
import { match, type Trial } from './balance.js';
import { soundsAsserting } from './check.js';
import type { Loss } from './doubt.js';
import { literalsOf, plain, quote, wordsOf } from './text.js';

/** A test's table, as written. */
export interface Table extends Pick<Subject['test'], 'cases'> {
  rows: string[];
}

/** The rows that a test lost with nothing in their place. */
export function lostRows(
  before: Table,
  after: Table,
  { balance, words, before: { checks, hiddenTables }, after: now, hasMoved: checkHasMoved }: Trial,
  hasMoved: (row: string) => boolean,
): Loss[] {
  const [was, is] = [distinct(before.rows), distinct(after.rows)];
  const isComputedNow = after.cases === null && (before.cases !== null || is.length === 0);
  if (now.hiddenTables.length > hiddenTables.length) return [];
  const hasAsManyCases = (before.cases ?? 0) > 1 && (after.cases ?? 0) >= (before.cases ?? 0);
  if (is.length >= was.length || isComputedNow) return [];
  const { before: missing, after: fresh } = match(was, is, plain);
  if (hasAsManyCases && (fresh.length > 0 || is.length === after.rows.length)) return [];
  const isRecast = fresh.length > 0 || balance.gained.length > 0 || is.length === 0;
  if (is.length === 0 && (balance.newCalls.some(soundsAsserting) || isLoopedStill(balance.kept, balance.gained)))
    return [];
  // A table that is gone, while new tests make its checks, was split up.
  if (is.length === 0 && checks.some(checkHasMoved)) return [];
  const lost = missing.filter(
    (row) => !(isRecast && literalsOf(row).every((word) => words.has(word))) && !hasMoved(row),
  );
  const [first] = withoutEdited(lost, fresh);
  if (!first) return [];
  const lead = `the table went from ${was.length} rows to ${is.length}, and`;
  if (fresh.length > 0) return [{ reason: `${lead} ${quote(first)} is gone`, missing: first }];
  return lost.map((row) => ({ reason: `the row ${quote(row)} is gone`, missing: row }));
}

/** Past this many comparisons, rows are taken to have been edited in order. */
const mostComparisons = 100_000;

/** Each fresh row is taken for an edit of the missing one that shares the most words with it. */
function withoutEdited(missing: string[], fresh: string[]): string[] {
  if (missing.length * fresh.length > mostComparisons) return missing.slice(fresh.length);
  const profileOf = (row: string) => countOf(wordsOf(row));
  const rest = missing.map((row) => ({ row, profile: profileOf(row) }));
  for (const profile of fresh.map(profileOf)) {
    const scores = rest.map((old) => likeness(old.profile, profile));
    rest.splice(scores.indexOf(Math.max(...scores)), 1);
  }
  return rest.map(({ row }) => row);
}

/** The rows that a marker newly stops, if fewer rows run than did. */
export function stoppedRows(before: Subject, after: Subject): Loss[] {
  const stoppedIn = ({ test, rows }: Subject) => rows.filter((_, index) => test.source.rows?.[index]?.isSkipped);
  const [was, is] = [stoppedIn(before), stoppedIn(after)];
  if (is.length <= was.length || after.rows.length - is.length >= before.rows.length - was.length) return [];
  return match(was, is, plain).after.map((row) => ({ reason: `the row ${quote(row)} no longer counts` }));
}

/** The loop is there, so its table has only gone out of sight. */
function isLoopedStill(kept: Trial['balance']['kept'], gained: Trial['balance']['gained']): boolean {
  return [...kept.map(([, check]) => check), ...gained].some(({ looped }) => looped);
}

function distinct(rows: string[]): string[] {
  return [...new Map(rows.map((row) => [plain(row), row])).values()];
}
