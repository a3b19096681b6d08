import type { Project } from '../../languages/language.js';
import { foldersAbove, joinPath, relativeTo } from '../../source/paths.js';

/** The nearest file above `path` that has one of these names; within a folder, the first name wins. */
export async function nearestFile(
  path: string,
  names: readonly (string | RegExp)[],
  project: Project,
): Promise<string | undefined> {
  for (const folder of foldersAbove(path)) {
    const { files } = await project.folder(folder);
    for (const name of names) {
      const found = files.find((file) => (typeof name === 'string' ? file === name : name.test(file)));
      if (found !== undefined) return joinPath(folder, found);
    }
  }
  return undefined;
}

/** A path as an argument of a command that is started in `folder`: never one that reads as a flag or a response file. */
export function pathArgument(folder: string, path: string): string {
  const relative = relativeTo(folder, path) || '.';
  return /^[-@+!#]/.test(relative) ? `./${relative}` : relative;
}

/** A program of the repository's own, which must not be looked for on the PATH. */
export function programPath(folder: string, path: string): string {
  const relative = relativeTo(folder, path);
  return relative.includes('/') && !relative.startsWith('-') ? relative : `./${relative}`;
}
