import { readFileSync } from 'node:fs';

export const folder = '.github/rollcall/frameworks';

/** A definition as the repository's file. */
export const defining = (yaml, name = 'own') => ({ [`${folder}/${name}.yml`]: yaml });

export const fromCatalogue = (name) =>
  defining(readFileSync(new URL(`../../catalogue/${name}.yml`, import.meta.url), 'utf8'), name);

export const shared = (yamlByFile) => ({
  sharedDefinitions: async () =>
    Object.entries(yamlByFile).map(([file, yaml]) => ({ file, content: Buffer.from(yaml as string) })),
});
