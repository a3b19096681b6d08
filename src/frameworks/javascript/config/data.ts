import type { Primitive } from '../../../languages/javascript/values.js';
import type { Place } from '../../../model/test.js';

/** A config's value and the line that it is written on, whichever format it came from. */
export type Data = Place &
  (
    | { kind: 'unknown' }
    | { kind: 'primitive'; value: Primitive }
    | { kind: 'regex'; source: string; flags: string }
    | { kind: 'list'; items: Data[] }
    /** An open record may have keys that are not known. */
    | { kind: 'record'; entries: Map<string, Data>; open: boolean }
  );

export const unknownAt = ({ file, line }: Place): Data => ({ kind: 'unknown', file, line });
export const textAt = ({ file, line }: Place, value: Primitive): Data => ({ kind: 'primitive', value, file, line });
export const listAt = ({ file, line }: Place, items: Data[]): Data => ({ kind: 'list', items, file, line });
export const recordAt = ({ file, line }: Place, entries: Iterable<[string, Data]> = []): Data => ({
  kind: 'record',
  entries: new Map(entries),
  open: false,
  file,
  line,
});

/** Undefined only if the key is certainly not set. */
export function get(data: Data | undefined, ...keys: string[]): Data | undefined {
  return keys.reduce((outer, key) => {
    if (outer?.kind !== 'record') return outer?.kind === 'unknown' ? outer : undefined;
    const value = outer.entries.get(key) ?? (outer.open ? unknownAt(outer) : undefined);
    return value?.kind === 'primitive' && (value.value === undefined || value.value === null) ? undefined : value;
  }, data);
}

export function stringIn(data: Data | undefined): string | undefined {
  return data?.kind === 'primitive' && typeof data.value === 'string' ? data.value : undefined;
}

export function isTrue(data: Data | undefined): boolean {
  return data?.kind === 'primitive' && Boolean(data.value);
}

/** A list's items; a single value counts as a list of one. */
export function itemsIn(data: Data | undefined): Data[] {
  return data?.kind === 'list' ? data.items : data ? [data] : [];
}

/** `over` laid on `base`, key by key. With `join`, two lists under one key are joined. */
export function overlay(base: Data | undefined, over: Data, join = false): Data {
  if (!base || over.kind !== 'record' || over.open) return over;
  const inherited = base.kind === 'record' ? base.entries : new Map<string, Data>();
  const entries = new Map(inherited);
  for (const [key, value] of over.entries) {
    const earlier = join ? get(base, key) : undefined;
    entries.set(key, earlier && value.kind === 'list' ? listAt(value, [...itemsIn(earlier), ...value.items]) : value);
  }
  return { ...over, entries, open: base.kind !== 'record' || base.open };
}
