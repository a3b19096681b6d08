import type { Project } from '../../languages/language.js';
import { foldersAbove, joinPath, nameOf } from '../../source/paths.js';
import type { Dependencies, ManifestFormat } from '../manifest.js';
import { confidences, type Matcher } from '../matchers.js';

const dependency = /^[ \t]*(?:gem|\w+\.add_\w*dependency)[ (]+["']([\w.-]+)["'](?:[ ,]+["']([^"'\n]*)["'])?/gm;

export const gemfile: ManifestFormat = {
  name: 'Gemfile',
  matches: (name) => name === 'Gemfile' || name === 'gems.rb' || name.endsWith('.gemspec'),
  dependencies: (text): Dependencies =>
    [...text.matchAll(dependency)].map(([, name = '', version = '']) => [name, version]),
};

const isHelper = (name: string) => /^((spec|test|rails|minitest)_)?helper\.rb$/.test(name);

/** Both frameworks have `describe` and `it`. The helper file that the tests load tells whose they are. */
export function matchHelper(pattern: RegExp, framework: string): Matcher {
  const read = (folder: string, project: Project) =>
    project.memo(`ruby helper ${framework} ${folder}`, async () => {
      for (const name of (await project.folder(folder)).files.filter(isHelper)) {
        const path = joinPath(folder, name);
        if (pattern.test((await project.peek(path)) ?? '')) return `${path} sets up ${framework}`;
      }
      return undefined;
    });
  return {
    signal: 'config',
    surroundings: { watches: (path) => isHelper(nameOf(path)), read },
    async judge({ path, project }) {
      for (const folder of foldersAbove(path)) {
        const evidence = await read(folder, project);
        if (evidence) return { confidence: confidences.config - 5, evidence };
      }
      return undefined;
    },
  };
}
