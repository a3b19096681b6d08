import { expect, it } from 'vitest';
import { mutate, pick, seeded } from './mutate.js';
import { faultsOfEdit, projects } from './projects.js';

/** For a long campaign: MUTATION_ROUNDS=2000 MUTATION_SEED=7 npx vitest run test/robustness/mutations.test.ts */
const rounds = Number(process.env.MUTATION_ROUNDS ?? 20);
const seed = Number(process.env.MUTATION_SEED ?? 1);

it.each(Object.entries(projects()))(
  'a review survives mutations of the %s project',
  async (_, files) => {
    const random = seeded(seed);
    for (let round = 0; round < rounds; round++) {
      const path = pick(Object.keys(files), random);
      const text = mutate(files[path], random);
      expect(await faultsOfEdit(files, path, text, round % 2 === 1), `${path}:\n${text}`).toEqual([]);
    }
  },
  rounds * 4000,
);
