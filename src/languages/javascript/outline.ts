import { childrenOf, type Node } from '../../syntax/nodes.js';
import { referencesIn } from './calls.js';
import { declareAll } from './declarations.js';
import { invoke } from './evaluate.js';
import { exportsOf } from './exports.js';
import type { Call, Reference, ScriptOutline } from './model.js';
import { Relevance } from './relevance.js';
import type { Module, Scope } from './scope.js';
import { reference, type Value } from './values.js';
import { type Walk, walkBlock } from './walk.js';

const specifierAfterKeyword =
  /(?:\bfrom|^import|\b(?:require|import)\s*\()\s*(['"])([^'"\n]+)\1|\bimport\.meta\.(vitest)\b/gm;

export function outlineScript(root: Node, text: string, words: readonly string[]): ScriptOutline {
  const module: Module = {
    file: '',
    load: (specifier) => reference({ kind: 'module', specifier }),
    budget: { left: 2_000_000 },
  };
  const statements = childrenOf(root);
  const scope: Scope = declareAll(statements, root, { module, bindings: new Map() });
  const walk: Walk = {
    relevance: new Relevance(text, words),
    entered: new Set(),
    active: new Map(),
    detached: new Map(),
    callsLeft: 200_000,
  };
  const calls: Call[] = [];
  walkBlock(statements, root, { walk, scope, calls, times: 1, rows: [] });

  const { named, whole, everythingFrom } = exportsOf(statements, scope);
  const all = whole?.get();
  if (all?.kind === 'record') for (const [name, slot] of all.entries) named.set(name, named.get(name) ?? slot);
  else if (whole) named.set('default', whole);
  if (all?.kind === 'reference' && all.root.kind === 'module' && all.steps.length === 0)
    everythingFrom.push(all.root.specifier);
  const exports = [...named].map(([name, slot]): [string, Reference[]] => [
    name,
    exportedReferences(slot.get(), walk).map(withoutRows),
  ]);
  return { imports: importsOf(root, text), calls, exports, reExports: everythingFrom };
}

/** The specifiers that a file imports. The text proposes them; the tree rules out comments and strings. */
export function importsOf(root: Node, text: string): string[] {
  const specifiers = new Set<string>();
  for (const { 2: specifier, 3: inSource, index } of text.matchAll(specifierAfterKeyword)) {
    const keyword = root.descendantForIndex(index, index + 1);
    if (!keyword || keyword.childCount > 0 || /comment|string|jsx_text|regex/.test(keyword.type)) continue;
    if (!/^(import|export)\s+type\s/.test(keyword.parent?.text ?? '')) specifiers.add(specifier ?? inSource ?? '');
  }
  return [...specifiers];
}

/** A function counts as what it passes its title on to, or else as what it returns. */
function exportedReferences(value: Value, walk: Walk): Reference[] {
  if (value.kind !== 'function') return referencesIn(value);
  if (!walk.relevance.holds(value.node)) return [];
  const forwarded = walk.detached.get(value.node.id)?.filter((call) => call.forwards) ?? [];
  return forwarded.length > 0 ? forwarded.flatMap((call) => call.callees) : referencesIn(invoke(value));
}

/** Rows are spans of this file, which mean nothing in one that imports it. */
function withoutRows({ root, steps }: Reference): Reference {
  return {
    root,
    steps: steps.map((step) => (step.argument ? { ...step, argument: { ...step.argument, rows: [] } } : step)),
  };
}
