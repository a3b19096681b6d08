import type { Site } from '../../languages/python/names.js';
import type { NotedCall } from '../../languages/python/outline.js';
import { sequenceOf, stringsOf, type Written } from '../../languages/python/values.js';
import { combineStatuses, multiplyCases, type Test } from '../../model/test.js';
import { relativeTo } from '../../source/paths.js';
import type { Span } from '../../syntax/nodes.js';
import { placeMember, type TestDefinition } from '../definition.js';
import type { Settings } from './config.js';
import type { Context } from './context.js';
import { type FixtureUse, useFixtures } from './fixtures.js';
import { type Marker, markersOf, statusOfMarkers, stopsAmong } from './markers.js';
import type { Entry } from './members.js';
import { deselectedBy } from './selection.js';
import type { Collected, Suite } from './suites.js';
import { markersOfRow, statusOfTable, type Table, tablesOf } from './tables.js';
import { parametrize } from './vocabulary.js';

/** The file whose tests are being described. */
export interface Listing {
  path: string;
  /** The folder of its config. */
  base: string;
  settings: Settings;
}

const markPrefix = 'pytest.mark.';
/** Decorators that are known to leave a test one test. */
const plainDecorators = /^(pytest\.mark|unittest|mock|hypothesis|django|freezegun)\.|^(static|class)method$/;

/** Undefined for what turns out to be no test, such as a property. */
export async function describeTest(
  { entry, suite }: Collected,
  listing: Listing,
  context: Context,
): Promise<TestDefinition | undefined> {
  const { definition, site } = entry.target;
  const own = [...entry.wrappers, ...(await markersOf(definition.decorators, site, context))];
  if (own.some(({ name }) => context.vocabulary.notTests.includes(name))) return undefined;
  // pytest doesn't parametrise the methods of a TestCase.
  const markers = [...own, ...suite.markers].filter(({ name }) => !suite.isTestCase || name !== parametrize);
  const ownTables = await tablesOf(markers, context);
  const parameters = definition.parameters.filter((name) => name !== 'self' && name !== 'cls');
  const requests = [...(suite.isTestCase ? [] : parameters), ...(await usedFixtures(markers, listing, context))];
  const fixtures = useFixtures(requests, suite.fixtures, ownTables);
  const tables = suite.isTestCase ? ownTables : [...ownTables, ...fixtures.tables];
  const stops = await stopsAmong(entry.generated ? [] : definition.calls, site, context);
  const isUnknown = entry.generated || hasHiddenCases(suite, own, parameters, fixtures, ownTables);
  const rows = [...tables.flatMap((table) => table.items), ...(await subtestRows(definition.calls, site, context))];

  const test: TestDefinition = {
    suite: suite.entries.map(({ binding }) => binding.name),
    name: entry.binding.name,
    ...placeOf(entry, suite, listing.path),
    status: combineStatuses(
      suite.status,
      fixtures.status,
      [entry, ...suite.entries].some(isGuarded) ? 'conditional' : undefined,
      await statusOfMarkers(markers, context),
      ...stops.map((stop) => stop.status),
      ...(await Promise.all(tables.map((table) => statusOfTable(table, context)))),
    ),
    // An empty table gives one skipped case.
    cases: isUnknown ? null : multiplyCases(...tables.map(({ length }) => (length === 0 ? 1 : length))),
    source: entry.generated
      ? { file: entry.site.path, whole: entry.binding.span, body: [assignedSpan(entry)] }
      : {
          file: site.path,
          whole: definition.span,
          body: without(
            definition.body,
            stops.map((stop) => stop.call),
          ),
        },
  };
  if (rows.length > 0) test.source.rows = rows.map((row) => ({ file: row.site.path, span: row.expression.span }));
  const hidden = entry.earlier.findLast((earlier) => earlier.kind === 'function');
  if (hidden && entry.binding.kind === 'function' && !entry.binding.guarded && entry.site.path === listing.path) {
    test.shadows = hidden.line;
  }
  const excludedBy = await exclusionOf(test, markers, tables, suite, listing, context);
  return excludedBy ? { ...test, status: 'excluded', excludedBy } : test;
}

async function usedFixtures(markers: Marker[], { settings }: Listing, context: Context): Promise<string[]> {
  const names = markers
    .filter(({ name }) => name === `${markPrefix}usefixtures`)
    .flatMap(({ call, site }) => call?.args.map((argument) => stringsOf(argument, site, context)) ?? []);
  return [...settings.useFixtures, ...(await Promise.all(names)).flat()];
}

/** Whether a hook, a plugin or a decorator that isn't understood may multiply the test. */
function hasHiddenCases(suite: Suite, own: Marker[], parameters: string[], fixtures: FixtureUse, tables: Table[]) {
  const isMysterious = own.some(({ name }) => !plainDecorators.test(name));
  if (suite.isTestCase) return isMysterious && parameters.length > 0 && tables.length === 0;
  if (fixtures.names.length > 0 && suite.hooks.includes('pytest_generate_tests')) return true;
  if (fixtures.missing.includes('anyio_backend')) return true;
  const explained = tables.some((table) => table.names.length === 0);
  return isMysterious && !explained && parameters.some((name) => fixtures.missing.includes(name));
}

async function subtestRows(calls: NotedCall[] = [], site: Site, context: Context): Promise<Written[]> {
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

/** Defined under a condition, with no other definition to fall back on. */
function isGuarded({ binding, earlier }: Entry): boolean {
  return binding.guarded === true && earlier.length === 0;
}

function placeOf(entry: Entry, suite: Suite, path: string): Pick<Test, 'line' | 'endLine' | 'definedIn'> {
  const isAssignedHere = entry.binding.kind === 'value' && entry.site.path === path;
  const { definition, site } = isAssignedHere ? { definition: entry.binding, site: entry.site } : entry.target;
  // The innermost class or import that is written in this file.
  const anchor = suite.entries.findLast((outer) => outer.site.path === path)?.binding ?? entry.binding;
  const runBy = { path, declaration: { ...anchor, name: suite.entries.at(-1)?.binding.name ?? '' } };
  return placeMember(runBy, { path: site.path, declaration: site.owner ?? { ...definition, name: '' } }, definition);
}

function assignedSpan({ binding }: Entry): Span {
  return binding.kind === 'value' ? binding.value.span : binding.span;
}

/** A body less the statements that only skip it. */
function without([start, end]: Span, calls: NotedCall[]): Span[] {
  const spans: Span[] = [];
  let from = start;
  for (const { statement } of calls) {
    if (!statement || statement[0] < from) continue;
    spans.push([from, statement[0]]);
    from = statement[1];
  }
  return [...spans, [from, end] satisfies Span].filter((span) => span[0] < span[1]);
}

async function exclusionOf(
  test: TestDefinition,
  markers: Marker[],
  tables: Table[],
  suite: Suite,
  { path, base, settings }: Listing,
  context: Context,
) {
  if (settings.deselect.length === 0 && !settings.marks && !settings.keywords) return undefined;
  const rowMarkers = await Promise.all(tables.flatMap(({ items }) => items.map((row) => markersOfRow(row, context))));
  const marks = markers.filter(({ name, uncertain }) => name.startsWith(markPrefix) && !uncertain);
  const selectable = {
    path: relativeTo(base, path),
    names: [...test.suite, test.name],
    marks: marks.map(({ name }) => name.slice(markPrefix.length)),
    mayHaveMoreMarks:
      test.cases === null ||
      rowMarkers.flat().length > 0 ||
      markers.some(({ name, uncertain }) => uncertain || !plainDecorators.test(name)) ||
      suite.hooks.some((hook) => hook === 'pytest_collection_modifyitems' || hook === 'pytest_itemcollected'),
    hasIds: tables.length > 0,
  };
  return deselectedBy(selectable, settings);
}
