import { folderOf, nameOf, stemOf } from '../../source/paths.js';
import type { Influence, Language, Project } from '../language.js';
import { locateModule, supportsTests } from './modules.js';
import type { PythonOutline } from './outline.js';

const identifier = /^[\p{L}\p{N}_]+$/u;
/** The names of an import up to the one in question, on one line or in brackets. */
const importList = String.raw`import\b(?:[\w ,.]{0,400}|\s*\([^()]{0,4000})`;

/** A conftest.py reaches its folder; any other module that has to do with tests reaches its importers. */
export async function influence(
  path: string,
  project: Project,
  language: Language<PythonOutline>,
): Promise<Influence[]> {
  const folder = folderOf(path);
  if (!(await supportsTests(path, project))) return [];
  if (nameOf(path) === 'conftest.py') {
    const cause = await declarationsOf(path, project, language);
    return [{ kind: 'folder', folder, deep: true, cause }, ...importersOf(folder, 'conftest')];
  }
  if (nameOf(path) !== '__init__.py') return importersOf(folder, stemOf(path));
  return [
    ...importersOf(folderOf(folder), nameOf(folder)),
    { kind: 'mention', pattern: /\bfrom\s+\.+\s*import\b/, within: folder },
  ];
}

/**
 * A conftest.py less what its functions do, skips aside, since editing that changes no test.
 * Undefined if it also builds on other modules, as its own text then isn't all that matters.
 */
async function declarationsOf(path: string, project: Project, language: Language<PythonOutline>) {
  const [text, outline] = await Promise.all([project.peek(path), project.outline(language, path)]);
  if (text === undefined || !outline || /pytest_plugins|import \*/.test(text)) return undefined;
  const parts: string[] = [];
  for (const binding of outline.bindings) {
    const module = binding.kind === 'import' && (await locateModule(binding.target, path, [], project));
    if (module && (await supportsTests(module.path, project))) return undefined;
    const isFunction = binding.kind === 'function';
    parts.push(`${binding.guarded} ${text.slice(binding.span[0], isFunction ? binding.body[0] : binding.span[1])}`);
    if (isFunction) parts.push(...(binding.calls ?? []).map(({ name, reached }) => `${name} ${reached}`));
  }
  return parts.join('\n');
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
