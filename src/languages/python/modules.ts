import { folderOf, foldersAbove, joinPath, nameOf } from '../../source/paths.js';
import type { Project } from '../language.js';
import { hasLine } from './lines.js';

/** Taken for the installed packages even in their own repositories. */
const neverLocal = new Set(['pytest', 'unittest']);
const sourceFolders = ['', 'src', 'lib'];
const supportPath =
  /test(?<!latest|contest|attest)|(^|\/)(\w*(cases|mixins?|checks)|data|fixtures|mark(er)?s)(\.py$|\/)/i;
const supportLine =
  /(?:(?:import|from) (?:[\w.]+ import )?(?:[\w.]*[._])?(?:py|unit|absl)?test(?:s|ing|case)?\b|(?: {2}| {4}|\t)?(?:async )?def test|class [^\n:]*Test(?:s|Case|Base)?\b)/y;

export interface LocatedModule {
  path: string;
  /** The rest of the dotted path, to be looked up in the module. */
  members: string[];
}

/**
 * Whether a module has to do with tests. Imports are followed only into these, so that ordinary
 * source is never parsed and a change to it reaches no test.
 */
export function supportsTests(path: string, project: Project): Promise<boolean> {
  return project.memo(`python support ${path}`, async () => {
    if (await showsTests(path, project)) return true;
    if (nameOf(path) !== '__init__.py') return false;
    // A package that passes on the names of such a module.
    for (const [, module] of (await project.peek(path))?.matchAll(/^from (?:[\w.]*\.)(\w+) import/gm) ?? []) {
      if (await showsTests(joinPath(folderOf(path), `${module}.py`), project)) return true;
    }
    return false;
  });
}

async function showsTests(path: string, project: Project): Promise<boolean> {
  if (!(await project.has(path))) return false;
  return supportPath.test(path) || hasLine((await project.peek(path)) ?? '', /[tT]est/g, supportLine);
}

/** The module that holds what `importer` imports as `target`. `roots` are further folders on `sys.path`. */
export function locateModule(
  target: string,
  importer: string,
  roots: string[],
  project: Project,
): Promise<LocatedModule | undefined> {
  const folder = folderOf(importer);
  return project.memo(`python module ${target} ${folder} ${roots}`, async () => {
    const level = target.search(/[^.]|$/);
    const parts = target.slice(level).split('.').filter(Boolean);
    if (level > 0) {
      const base = foldersAbove(importer)[level - 1];
      return base === undefined ? undefined : descend(base, parts, project, true);
    }
    if (neverLocal.has(parts[0] ?? '')) return undefined;
    for (const root of [...roots, ...(await searchPath(importer, project))]) {
      const found = await descend(root, parts, project, false);
      if (found) return found;
    }
    return undefined;
  });
}

/** Where runners and installs usually put a file's imports: the folders above it that are not packages. */
function searchPath(importer: string, project: Project): Promise<string[]> {
  return project.memo(`python path ${folderOf(importer)}`, async () => {
    const roots: string[] = [];
    for (const folder of foldersAbove(importer)) {
      const { files, folders } = await project.folder(folder);
      if (folder !== '' && files.includes('__init__.py')) continue;
      const present = sourceFolders.filter((name) => name === '' || folders.includes(name));
      roots.push(...present.map((name) => joinPath(folder, name)));
    }
    return roots;
  });
}

async function descend(
  folder: string,
  parts: string[],
  project: Project,
  isPackage: boolean,
): Promise<LocatedModule | undefined> {
  const { files, folders } = await project.folder(folder);
  const [first, ...members] = parts;
  if (first !== undefined) {
    const inner = folders.includes(first) && (await descend(joinPath(folder, first), members, project, true));
    if (inner) return inner;
    if (files.includes(`${first}.py`)) return { path: joinPath(folder, `${first}.py`), members };
  }
  const hasInit = isPackage && files.includes('__init__.py');
  return hasInit ? { path: joinPath(folder, '__init__.py'), members: parts } : undefined;
}
