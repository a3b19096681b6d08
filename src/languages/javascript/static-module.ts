import type { Tree } from 'web-tree-sitter';
import { limits } from '../../model/limits.js';
import { withinFileLimits } from '../../source/time-limit.js';
import { childrenOf } from '../../syntax/nodes.js';
import { withParser } from '../../syntax/parser.js';
import type { Project } from '../language.js';
import { declareAll } from './declarations.js';
import { exportsOf } from './exports.js';
import { grammarOf } from './language.js';
import { isRelative, resolveSpecifier } from './modules.js';
import { importsOf } from './outline.js';
import type { Module } from './scope.js';
import { lazy, reference, type Slot, spreadRecords, unknown, type Value, type ValueOf } from './values.js';

export interface Evaluation {
  project: Project;
  /** Whether an import of this file is followed. One that isn't gives an unknown value. */
  follows(path: string): boolean;
  interpret(reference: ValueOf<'reference'>, file: string): Value | undefined;
}

const mostModules = 50;

/**
 * Evaluates what a module exports, with the modules that it imports, without running any of them.
 * Values point into syntax trees, so `read` must not keep one.
 */
export async function withExports<T>(path: string, evaluation: Evaluation, read: (exports: Value) => T): Promise<T> {
  const { project } = evaluation;
  const trees: Tree[] = [];
  const modules = new Map<string, Slot>();
  const budget = { left: 200_000 };

  async function open(file: string): Promise<void> {
    modules.set(file, { get: () => unknown });
    const written = await project.text(file);
    if (written === undefined) return;
    if (written.length > limits.configBytes)
      return project.report(file, `the file is over the limit of ${limits.configBytes / 1024} KB for a config`);
    const text = file.endsWith('.json') ? `module.exports = ${written}` : written;
    const tree = await withParser(grammarOf(file), (parse) => parse(text));
    trees.push(tree);
    if (tree.rootNode.hasError)
      return project.report(file, "the file doesn't parse, so it is taken to exclude nothing");
    const targets = new Map<string, string>();
    for (const specifier of importsOf(tree.rootNode, text).filter(isRelative)) {
      const target = await resolveSpecifier(specifier, file, project);
      if (target === undefined || !evaluation.follows(target)) continue;
      targets.set(specifier, target);
      if (!modules.has(target) && modules.size < mostModules) await open(target);
    }
    const load = (specifier: string) =>
      isRelative(specifier)
        ? (modules.get(targets.get(specifier) ?? '')?.get() ?? unknown)
        : reference({ kind: 'module', specifier });
    modules.set(
      file,
      lazy(() => valueOfModule(tree, { file, load, budget, interpret: (value) => evaluation.interpret(value, file) })),
    );
  }

  try {
    await open(path);
    return withinFileLimits(() => read(modules.get(path)?.get() ?? unknown));
  } finally {
    for (const tree of trees) tree.delete();
  }
}

function valueOfModule({ rootNode }: Tree, module: Module): Value {
  const statements = childrenOf(rootNode);
  const { named, whole, everythingFrom } = exportsOf(
    statements,
    declareAll(statements, rootNode, { module, bindings: new Map() }),
  );
  // An assignment under a condition, or inside a function, may replace anything.
  if (
    rootNode
      .descendantsOfType('assignment_expression')
      .some((node) => node.text.startsWith('module.exports') && node.parent?.parent?.id !== rootNode.id)
  )
    return unknown;
  if (whole && named.size === 0) return whole.get();
  if (!whole && named.size === 0 && everythingFrom.length === 0) return unknown;
  return spreadRecords([
    ...everythingFrom.map(module.load),
    ...(whole ? [whole.get()] : []),
    { kind: 'record', entries: named, open: false },
  ]);
}
