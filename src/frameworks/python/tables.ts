import { constantOf, type Sequence, sequenceOf, stringsOf, type Written } from '../../languages/python/values.js';
import { entryOf } from '../../model/lookup.js';
import type { Status } from '../../model/test.js';
import type { Context } from './context.js';
import { argumentOf, type Marker, markersOf, statusOfMarkers } from './markers.js';
import { parametrize } from './vocabulary.js';

/** The rows that one marker or fixture gives a test. */
export interface Table extends Sequence {
  /** The arguments that it fills in. */
  names: string[];
  /** Those of them whose values go to the fixture of that name. */
  indirect: string[];
}

export async function tablesOf(markers: Marker[], context: Context): Promise<Table[]> {
  const tables: Table[] = [];
  for (const marker of markers) {
    if (!entryOf(context.vocabulary.tables, marker.name)) continue;
    const names = marker.name === parametrize ? await namesIn(marker, 0, 'argnames', context) : [];
    const indirect = argumentOf(marker, 2, 'indirect');
    const isAllIndirect = indirect?.kind === 'literal' && indirect.value === true;
    const { length, items } = await rowsOf(marker, context);
    tables.push({
      length,
      items,
      names,
      indirect: isAllIndirect ? names : await namesIn(marker, 2, 'indirect', context),
    });
  }
  return tables;
}

async function namesIn(marker: Marker, position: number, keyword: string, context: Context): Promise<string[]> {
  const argument = argumentOf(marker, position, keyword);
  const strings = argument ? await stringsOf(argument, marker.site, context) : [];
  return strings.flatMap((names) => names.split(',').map((name) => name.trim())).filter(Boolean);
}

async function rowsOf(marker: Marker, context: Context): Promise<Sequence> {
  const unknown = { length: null, items: [] };
  const { call, site, uncertain } = marker;
  const rows = entryOf(context.vocabulary.tables, marker.name)?.rows ?? 'unknown';
  if (rows === 'unknown' || !call || uncertain) return unknown;
  if (rows !== 'arguments') {
    const table = argumentOf(marker, ...rows);
    return table ? sequenceOf(table, site, context) : unknown;
  }
  const all = await sequenceOf({ kind: 'list', items: call.args, span: call.span }, site, context);
  // Some libraries spread a lone argument, and some don't.
  return call.args.length === 1 && call.args[0]?.kind !== 'splat' ? { ...all, length: null } : all;
}

/** The marks of a `pytest.param(…, marks=…)` row. */
export async function markersOfRow(row: Written, context: Context): Promise<Marker[]> {
  const { expression, site } = await constantOf(row.expression, row.site, context);
  const marks = expression.kind === 'call' ? expression.keywords.marks : undefined;
  return marks ? markersOf([marks], site, context) : [];
}

/** A table stops its test if it is empty, or if every row is marked. */
export async function statusOfTable({ length, items }: Table, context: Context): Promise<Status> {
  if (length === 0) return 'skipped';
  if (length !== items.length) return 'active';
  const statuses = new Set<Status>();
  for (const row of items) {
    const status = await statusOfMarkers(await markersOfRow(row, context), context);
    if (status === 'active') return status;
    statuses.add(status);
  }
  return (['conditional', 'xfail'] as const).find((status) => statuses.has(status)) ?? 'skipped';
}
