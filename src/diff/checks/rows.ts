import type { Subject } from '../subject.js';
import { match, type Trial } from './balance.js';
import { soundsAsserting } from './check.js';

import { literalsOf, plain, quote } from './text.js';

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
): string[] {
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
  const [first] = lost;
  if (!first || lost.length <= fresh.length) return [];
  if (fresh.length > 0) return [`the table went from ${was.length} rows to ${is.length}, and ${quote(first)} is gone`];
  return lost.map((row) => `the row ${quote(row)} is gone`);
}

/** The rows that a marker newly stops, if fewer rows run than did. */
export function stoppedRows(before: Subject, after: Subject): string[] {
  const stoppedIn = ({ test, rows }: Subject) => rows.filter((_, index) => test.source.rows?.[index]?.isSkipped);
  const [was, is] = [stoppedIn(before), stoppedIn(after)];
  if (is.length <= was.length || after.rows.length - is.length >= before.rows.length - was.length) return [];
  return match(was, is, plain).after.map((row) => `the row ${quote(row)} no longer counts`);
}

/** The loop is there, so its table has only gone out of sight. */
function isLoopedStill(kept: Trial['balance']['kept'], gained: Trial['balance']['gained']): boolean {
  return [...kept.map(([, check]) => check), ...gained].some(({ looped }) => looped);
}

function distinct(rows: string[]): string[] {
  return [...new Map(rows.map((row) => [plain(row), row])).values()];
}
