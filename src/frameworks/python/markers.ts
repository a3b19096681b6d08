import { bindingsNamed, resolve, resolveName, type Site } from '../../languages/python/names.js';
import type { Call, Expression, NotedCall } from '../../languages/python/outline.js';
import { truthOf } from '../../languages/python/values.js';
import { entryOf } from '../../model/lookup.js';
import { combineStatuses, type Status } from '../../model/test.js';
import type { Context } from './context.js';
import { canonical } from './vocabulary.js';

/** A decorator or mark, under its qualified name; `''` if that is unknown. */
export interface Marker {
  name: string;
  site: Site;
  call?: Call;
  /** It is applied only under a condition, or by a function whose arguments are not followed. */
  uncertain?: boolean;
}

const mostSteps = 200;
const understood = /^(pytest\.mark|unittest|mock|hypothesis|django|freezegun)\.|^(static|class)method$/;

/** Whether a marker is known to add no cases or marks but those that it shows. */
export function isUnderstood({ name, uncertain }: Marker): boolean {
  return !uncertain && understood.test(name);
}

/** The markers that decorators or a `pytestmark` stand for, through aliases, stored marks and lists. */
export async function markersOf(expressions: Expression[], start: Site, context: Context): Promise<Marker[]> {
  if (expressions.length === 0) return [];
  let steps = 0;
  const doubt = (markers: Marker[]) => markers.map(({ name, site, call }) => ({ name, site, call, uncertain: true }));

  async function readAll(all: Expression[], site: Site): Promise<Marker[]> {
    const markers: Marker[] = [];
    for (const one of all) markers.push(...(await read(one, site)));
    return markers;
  }

  async function read(expression: Expression, site: Site): Promise<Marker[]> {
    if (++steps > mostSteps) return [{ name: '', site }];
    switch (expression.kind) {
      case 'list':
        return readAll(expression.items, site);
      case 'sum':
        return readAll(expression.terms, site);
      case 'splat':
        return read(expression.of, site);
      case 'choice':
        return doubt(await readAll(expression.options, site));
      case 'call': {
        const markers = await read(expression.callee, site);
        return markers.map((marker) =>
          marker.call || marker.uncertain ? marker : { name: marker.name, site, call: expression },
        );
      }
      default:
        return readName(expression, site);
    }
  }

  async function readName(expression: Expression, at: Site): Promise<Marker[]> {
    const meaning = await resolve(expression, at, context);
    if (typeof meaning !== 'object') return [{ name: canonical(meaning ?? ''), site: at }];
    const { definition, site } = meaning;
    if (definition.kind === 'value') {
      const markers = await read(definition.value, site);
      return definition.guarded ? doubt(markers) : markers;
    }
    const calls = definition.kind === 'function' ? (definition.calls ?? []) : [];
    const names = [''];
    for (const call of calls) names.push(await calleeOf(call, site, context));
    return doubt(names.map((name) => ({ name, site })));
  }

  return readAll(expressions, start);
}

/** The `pytestmark` of a module, or of the class that is the site's owner. */
export async function storedMarkers(site: Site, context: Context): Promise<Marker[]> {
  const last = bindingsNamed((site.owner ?? site.outline).bindings, 'pytestmark').at(-1);
  if (!last) return [];
  return markersOf([{ kind: 'name', name: last.name, span: [last.span[1], last.span[1]] }], site, context);
}

export function argumentOf({ call }: Marker, position: number, keyword: string): Expression | undefined {
  return call?.args[position] ?? call?.keywords[keyword];
}

export async function statusOfMarkers(markers: Marker[], context: Context): Promise<Status> {
  let status: Status = 'active';
  for (const marker of markers) status = combineStatuses(status, await statusOfMarker(marker, context));
  return status;
}

async function statusOfMarker(marker: Marker, context: Context): Promise<Status | undefined> {
  const { statuses, stops } = context.vocabulary;
  const rule = entryOf(statuses, marker.name);
  if (marker.uncertain) return rule || entryOf(stops, marker.name) ? 'conditional' : undefined;
  const condition = argumentOf(marker, 0, 'condition');
  if (rule?.when === undefined || !condition) return rule?.status;
  const truth = await truthOf(condition, marker.site, context);
  if (truth === undefined) return 'conditional';
  return truth === rule.when ? rule.status : undefined;
}

export async function calleeOf({ name }: NotedCall, { path, outline }: Site, context: Context): Promise<string> {
  const meaning = await resolveName(name, { path, outline }, context);
  return typeof meaning === 'string' ? canonical(meaning) : '';
}

/** The calls that skip or give up, each with the status that it brings. */
export async function stopsAmong(calls: NotedCall[] | undefined, site: Site, context: Context) {
  const stops: { call: NotedCall; status: Status }[] = [];
  for (const call of calls ?? []) {
    const status = entryOf(context.vocabulary.stops, await calleeOf(call, site, context));
    if (!status || call.reached === 'indirectly') continue;
    stops.push({ call, status: call.reached === 'always' ? status : 'conditional' });
  }
  return stops;
}

export async function statusOfCalls(calls: NotedCall[] | undefined, site: Site, context: Context): Promise<Status> {
  return combineStatuses(...(await stopsAmong(calls, site, context)).map((stop) => stop.status));
}
