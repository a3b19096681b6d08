import { folderOf, nameOf, stemOf } from '../../source/paths.js';
import type { Influence, Project } from '../language.js';
import { supportsTests } from './modules.js';

const identifier = /^[\p{L}\p{N}_]+$/u;
/** The names of an import up to the one in question, on one line or in brackets. */
const importList = String.raw`import\b(?:[\w ,.]{0,400}|\s*\([^()]{0,4000})`;

/** A conftest.py reaches its folder; any other module that has to do with tests reaches its importers. */
export async function influence(path: string, project: Project): Promise<Influence[]> {
  const folder = folderOf(path);
  if (!(await supportsTests(path, project))) return [];
  if (nameOf(path) === 'conftest.py')
    return [{ kind: 'folder', folder, deep: true }, ...importersOf(folder, 'conftest')];
  if (nameOf(path) !== '__init__.py') return importersOf(folder, stemOf(path));
  return [
    ...importersOf(folderOf(folder), nameOf(folder)),
    { kind: 'mention', pattern: /\bfrom\s+\.+\s*import\b/, within: folder },
  ];
}

function importersOf(folder: string, module: string): Influence[] {
  if (!identifier.test(module)) return [];
  // The name comes first, so that a search costs no more than looking for a word.
  const after = (...contexts: string[]) => new RegExp(`${module}(?!\\w)(?<=(?:${contexts.join('|')})${module})`);
  const parent = nameOf(folder);
  const qualified = identifier.test(parent) ? [`\\b${parent}\\.`, `\\b${parent}\\s+${importList}\\b`] : [];
  const bare = [String.raw`\bfrom +`, String.raw`(?:^|[\n;:])[ \t]*import [\w ,.]{0,400}(?<![\w.])`];
  const plugin = String.raw`pytest_plugins[^\])]{0,4000}["']`;
  return [
    { kind: 'mention', pattern: after(...qualified, ...bare, plugin) },
    {
      kind: 'mention',
      pattern: after(String.raw`\bfrom +\.+`, String.raw`\bfrom +\.+ *${importList}\b`),
      within: folder,
    },
  ];
}
