import { expect, it } from 'vitest';
import { lineageOf, membersOf } from '../../src/languages/inheritance.js';

/** Classes as `name: [parents, members]`. */
async function resolve(classes) {
  const found = (name) => ({ path: name, declaration: { name, line: 1, endLine: 1, span: [0, 0] } });
  const hierarchy = {
    parents: async ({ path }) => classes[path][0].map((name) => (classes[name] ? found(name) : name)),
    members: ({ name }) => classes[name][1] ?? [],
    key: (member) => member,
  };
  const lineage = await lineageOf(found('Start'), hierarchy);
  const members = membersOf(lineage, hierarchy).map(
    ({ member, owner, overrides }) => `${owner.path}.${member} ${overrides.length}`,
  );
  return { order: lineage.classes.map(({ path }) => path), external: lineage.external, members };
}

it('orders a diamond so that an override comes before what it overrides', async () => {
  const classes = {
    Start: [['Left', 'Right'], ['own']],
    Left: [['Top']],
    Right: [['Top'], ['a']],
    Top: [['lib.Case'], ['a', 'b']],
  };
  expect(await resolve(classes)).toEqual({
    order: ['Start', 'Left', 'Right', 'Top'],
    external: ['lib.Case'],
    members: ['Start.own 0', 'Right.a 1', 'Top.b 0'],
  });
});

it('cuts a cycle', async () => {
  expect((await resolve({ Start: [['Other']], Other: [['Start', 'Other']] })).order).toEqual(['Start', 'Other']);
});
