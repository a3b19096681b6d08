import { createHash } from 'node:crypto';
import { folderOf, nameOf, stemOf } from '../../source/paths.js';
import type { Influence, Language, Project } from '../language.js';
import { supportsTests } from './modules.js';
import type { Binding, PythonOutline } from './outline.js';

const testFunction = /test|^(check|it|should|spec)_/i;
const helperMethod = /^(_|assert|set_?up|tear_?down)/i;
const identifier = /^[\p{L}\p{N}_]+$/u;
/** The names of an import up to the one in question, on one line or in brackets. */
const importList = String.raw`import\b(?:[\w ,.]{0,400}|\s*\([^()]{0,4000})`;

/** A conftest.py reaches its folder; any module that has to do with tests reaches its importers. */
export async function influence(
  path: string,
  project: Project,
  language: Language<PythonOutline>,
): Promise<Influence[]> {
  if (!(await supportsTests(path, project))) return [];
  const [text, outline] = await Promise.all([project.peek(path), project.outline(language, path)]);
  const cause = text !== undefined && outline ? digestOf(outline.bindings, text) : undefined;
  return reachOf(path).map((reach) => ({ ...reach, cause }));
}

function reachOf(path: string): Influence[] {
  const [folder, name] = [folderOf(path), nameOf(path)];
  if (name === 'conftest.py') return [{ kind: 'folder', folder, deep: true }, ...importersOf(folder, 'conftest')];
  if (name !== '__init__.py') return importersOf(folder, stemOf(path));
  return [
    ...importersOf(folderOf(folder), nameOf(folder)),
    { kind: 'mention', pattern: /\bfrom\s+\.+\s*import\b/, within: folder, relays: true },
  ];
}

/** Stands for what other files can take from a module: all but what its helpers and fixtures do, skips aside. */
function digestOf(bindings: Binding[], text: string): string {
  const parts = (binding: Binding, isMember: boolean): unknown[] => {
    const { span, guarded, name } = binding;
    if (binding.kind === 'class') {
      const header = [...binding.decorators, ...binding.bases].map((part) => text.slice(...part.span));
      return [name, guarded, header, binding.usesAssertMethods, binding.bindings.map((member) => parts(member, true))];
    }
    const isHelper = binding.kind === 'function' && (isMember ? helperMethod.test(name) : !testFunction.test(name));
    if (!isHelper) return [guarded, text.slice(...span)];
    const calls = binding.calls?.map((call) => [call.name, call.reached]);
    return [guarded, text.slice(span[0], binding.body[0]), calls, binding.returnsFunction];
  };
  return createHash('sha256')
    .update(JSON.stringify(bindings.map((binding) => parts(binding, false))))
    .digest('base64');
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
    { kind: 'mention', pattern: after(...qualified, ...bare, plugin), relays: true },
    {
      kind: 'mention',
      pattern: after(String.raw`\bfrom +\.+`, String.raw`\bfrom +\.+ *${importList}\b`),
      within: folder,
      relays: true,
    },
  ];
}
