export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Gathers the items whose keys are equal as data. */
export function gather<T, K>(items: Iterable<T>, keyOf: (item: T) => K): [key: K, items: T[]][] {
  const groups = groupBy(items, (item) => JSON.stringify(keyOf(item)));
  return [...groups.values()].flatMap((group) => group.slice(0, 1).map((first): [K, T[]] => [keyOf(first), group]));
}
