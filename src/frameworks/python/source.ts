import type { Site } from '../../languages/python/names.js';
import type { NotedCall } from '../../languages/python/outline.js';
import { sequenceOf, type Written } from '../../languages/python/values.js';
import { spanWithout } from '../../syntax/nodes.js';
import type { Row, TestSource } from '../definition.js';
import type { Context } from './context.js';
import { statusOfMarkers } from './markers.js';
import type { Collected } from './suites.js';
import { markersOfRow, type Table } from './tables.js';

/** `stops` are the calls that skip the test, which are markers rather than part of its body. */
export async function sourceOf(
  entry: Collected['entry'],
  tables: Table[],
  stops: NotedCall[],
  context: Context,
): Promise<TestSource> {
  const { binding, target } = entry;
  if (entry.generated && binding.kind === 'value') {
    return { file: entry.site.path, whole: binding.span, body: [binding.value.span] };
  }
  const { definition, site } = target;
  const subtests = definition.calls ? await subtestRows(definition.calls, site, context) : [];
  const rows: Row[] = [];
  for (const row of [...tables.flatMap((table) => table.items), ...subtests]) {
    const isSkipped = row.expression.kind === 'call' && (await isStopped(row, context));
    rows.push({ file: row.site.path, span: row.expression.span, isSkipped });
  }
  return {
    file: site.path,
    whole: definition.span,
    body: spanWithout(
      definition.body,
      stops.flatMap(({ statement }) => (statement ? [statement] : [])),
    ),
    rows,
  };
}

async function isStopped(row: Written, context: Context): Promise<boolean> {
  const status = await statusOfMarkers(await markersOfRow(row, context), context);
  return status === 'skipped' || status === 'xfail';
}

async function subtestRows(calls: NotedCall[], site: Site, context: Context): Promise<Written[]> {
  const loops = calls
    .filter(({ name }) => context.vocabulary.subtests.includes(name))
    .flatMap((call) => call.loops ?? []);
  const distinct = new Map(loops.map((loop) => [loop.span[0], loop]));
  const tables = [...distinct.values()].map((loop) => {
    // A name in a body is looked up when the test runs, by which time the whole module has.
    const end = Number.POSITIVE_INFINITY;
    if (loop.kind !== 'name') return sequenceOf(loop, site, context);
    return sequenceOf({ kind: 'name', name: loop.name.replace(/^self\./, ''), span: [end, end] }, site, context);
  });
  return (await Promise.all(tables)).flatMap((table) => table.items);
}
