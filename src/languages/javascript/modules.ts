import { folderOf, joinPath } from '../../source/paths.js';
import type { Project } from '../language.js';

export const extensionsByLanguage = {
  javascript: ['.js', '.jsx', '.mjs', '.cjs'],
  typescript: ['.ts', '.tsx', '.mts', '.cts'],
};

const extensions = [...extensionsByLanguage.typescript, ...extensionsByLanguage.javascript];

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}

/** The file that a relative specifier names. As in TypeScript, `./a.js` may mean `./a.ts`. */
export async function resolveSpecifier(
  specifier: string,
  importer: string,
  project: Project,
): Promise<string | undefined> {
  const path = joinPath(folderOf(importer), specifier);
  const candidates = [
    ...(/\.([cm]?[jt]sx?|json)$/.test(path) ? [path, path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx')] : []),
    ...[...extensions, '.json'].map((extension) => path + extension),
    ...extensions.map((extension) => joinPath(path, `index${extension}`)),
  ];
  for (const candidate of candidates) if (await project.has(candidate)) return candidate;
  return undefined;
}
