import type { Defined } from '../../languages/python/names.js';
import type { PythonFunction } from '../../languages/python/outline.js';
import { sequenceOf, stringsOf, truthOf } from '../../languages/python/values.js';
import { combineStatuses, type Status } from '../../model/test.js';
import type { Context } from './context.js';
import { type Marker, statusOfCalls } from './markers.js';
import type { Table } from './tables.js';

export interface Fixture {
  name: string;
  requests: string[];
  autouse: boolean;
  table?: Table;
  /** What its own skips make of the tests that use it. */
  status: Status;
}

/** What the fixtures that a test uses, directly or not, do to it. */
export interface FixtureUse {
  /** Every name that is asked for and is not a column of the test's own tables. */
  names: string[];
  /** Those that no known fixture answers to. */
  missing: string[];
  tables: Table[];
  status: Status;
}

/** The fixture that `marker` makes of a function that is bound as `name`. */
export async function fixtureOf(
  name: string,
  { definition, site }: Defined<PythonFunction>,
  marker: Marker,
  context: Context,
): Promise<Fixture> {
  const { params, autouse, name: alias } = marker.call?.keywords ?? {};
  const hasParams = params && !(params.kind === 'literal' && params.value === null);
  return {
    name: (alias && (await stringsOf(alias, marker.site, context))[0]) ?? name,
    requests: definition.parameters.slice(site.owner ? 1 : 0),
    autouse: autouse !== undefined && (await truthOf(autouse, marker.site, context)) !== false,
    table: hasParams ? { ...(await sequenceOf(params, marker.site, context)), names: [], indirect: [] } : undefined,
    status: await statusOfCalls(definition.calls, site, context),
  };
}

/** `visible` has the nearest fixtures first; `own` are the test's tables, which take the place of a fixture's. */
export function useFixtures(requests: string[], visible: Fixture[], own: Table[]): FixtureUse {
  const indirect = new Set(own.flatMap((table) => table.indirect));
  const columns = new Set(own.flatMap((table) => table.names).filter((name) => !indirect.has(name)));
  const wanted = new Set([...requests, ...visible.filter(({ autouse }) => autouse).map(({ name }) => name)]);
  const use: FixtureUse = { names: [], missing: [], tables: [], status: 'active' };
  for (const name of wanted) {
    if (columns.has(name) || name === 'request') continue;
    const named = visible.filter((fixture) => fixture.name === name);
    // A fixture that asks for its own name builds on the one that it overrides.
    const last = named.findIndex((fixture) => !fixture.requests.includes(name));
    const chain = last < 0 ? named : named.slice(0, last + 1);
    const table = chain.find((fixture) => fixture.table)?.table;
    use.names.push(name);
    if (chain.length === 0) use.missing.push(name);
    if (table && !indirect.has(name)) use.tables.push(table);
    for (const fixture of chain) {
      use.status = combineStatuses(use.status, fixture.status);
      for (const request of fixture.requests) wanted.add(request);
    }
  }
  return use;
}
