import { combineStatuses, type Test } from '../../model/test.js';
import { relativeTo } from '../../source/paths.js';
import { placeMember, type TestDefinition } from '../definition.js';
import { type Cases, casesOf } from './cases.js';
import type { Settings } from './config.js';
import type { Context } from './context.js';
import { isUnderstood, type Marker, statusOfMarkers, stopsAmong } from './markers.js';
import type { Entry } from './members.js';
import { deselectedBy, type Selectable } from './selection.js';
import { sourceOf } from './source.js';
import type { Collected, Suite } from './suites.js';
import { markersOfRow } from './tables.js';

/** The file whose tests are being described. */
export interface Listing {
  path: string;
  /** The folder of its config. */
  base: string;
  settings: Settings;
}

const markPrefix = 'pytest.mark.';
const markingHooks = ['pytest_collection_modifyitems', 'pytest_itemcollected'];

/** Undefined for what turns out to be no test, such as a property. */
export async function describeTest(
  { entry, suite }: Collected,
  { path, base, settings }: Listing,
  context: Context,
): Promise<TestDefinition | undefined> {
  const { definition, site } = entry.target;
  const own = entry.markers;
  if (own.some(({ name }) => context.vocabulary.notTests.includes(name))) return undefined;
  const markers = [...own, ...suite.markers];
  const cases = await casesOf(definition, own, suite, context);
  const stops = await stopsAmong(entry.generated ? [] : definition.calls, site, context);
  const test: TestDefinition = {
    suite: suite.entries.map(({ binding }) => binding.name),
    name: entry.binding.name,
    ...placeOf(entry, suite, path),
    status: combineStatuses(
      suite.status,
      cases.status,
      [entry, ...suite.entries].some(isGuarded) ? 'conditional' : undefined,
      await statusOfMarkers(markers, context),
      ...stops.map((stop) => stop.status),
    ),
    cases: entry.generated ? null : cases.count,
    source: await sourceOf(
      entry,
      cases.tables,
      stops.map((stop) => stop.call),
      context,
    ),
    shadows: entry.site.path === path ? shadowedLine(entry) : undefined,
  };
  if (settings.deselect.length === 0 && !settings.marks && !settings.keywords) return test;
  const id = [relativeTo(base, path), ...test.suite, test.name].join('::');
  const excludedBy = deselectedBy({ id, ...(await marksOf(markers, cases, suite, context)) }, settings);
  return excludedBy ? { ...test, status: 'excluded', excludedBy } : test;
}

function shadowedLine({ binding, earlier }: Entry): number | undefined {
  const previous = earlier.at(-1);
  return binding.kind === 'function' && !binding.guarded && previous?.kind === 'function' ? previous.line : undefined;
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

async function marksOf(
  markers: Marker[],
  { count, tables }: Cases,
  suite: Suite,
  context: Context,
): Promise<Omit<Selectable, 'id'>> {
  const rowMarkers = await Promise.all(tables.flatMap(({ items }) => items.map((row) => markersOfRow(row, context))));
  const marks = markers.filter(({ name, uncertain }) => name.startsWith(markPrefix) && !uncertain);
  return {
    marks: marks.map(({ name }) => name.slice(markPrefix.length)),
    mayHaveMoreMarks:
      count === null ||
      rowMarkers.flat().length > 0 ||
      !markers.every(isUnderstood) ||
      suite.hooks.some((hook) => markingHooks.includes(hook)),
    hasIds: tables.length > 0,
  };
}
