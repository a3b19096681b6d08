/** Some tests of a class with all that they depend on, without which their runner would skip or refuse them. */
export function withDependencies(names: string[], dependenciesOf: (name: string) => string[]) {
  const all = new Set(names);
  for (const name of all) for (const dependency of dependenciesOf(name)) all.add(dependency);
  const added = [...all].filter((name) => !names.includes(name));
  return {
    names: [...all],
    notes: added.length > 0 ? [`Also runs ${added.join(', ')}, on which a chosen test depends.`] : [],
  };
}
