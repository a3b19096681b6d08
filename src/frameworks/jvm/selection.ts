import type { JvmOutline } from '../../languages/jvm/outline.js';
import { isWithin } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import type { ClaimedFile } from '../framework.js';
import { type ConfigScope, collect } from '../scope.js';

/** Which tests a build runs. Build tools select compiled classes, whatever the files that they are written in. */
export type Selection = {
  /** The folders that the build compiles tests from. It says nothing of any other. */
  sources: string[];
  /** Over `com/shop/CartTest.class`. A class runs if any of them collects it. */
  classes: ConfigScope[];
  /** Over `com.shop.CartTest.sums`. */
  methods?: ConfigScope[];
};

/** Marks as excluded the tests that the file's build leaves out. A nested class goes with its top-level class. */
export function applySelection(
  tests: TestDefinition[],
  { path, outline, project, scope }: ClaimedFile<JvmOutline>,
  depth: 'classes' | 'methods' = 'methods',
): TestDefinition[] {
  const selection = scope?.settings as Selection | undefined;
  if (!selection?.sources.some((folder) => isWithin(folder, path))) return tests;
  const packages = outline.package.split('.').filter(Boolean);
  const { classes, methods = [] } = selection;
  // Where a test is no method, a filter on methods can't be said to leave it out by not naming it.
  const filters = depth === 'methods' ? methods : methods.map((filter) => ({ ...filter, include: undefined }));
  const topLevel = new Set(tests.map(({ suite }) => suite[0]));
  const byClass = new Map(
    [...topLevel].map((name) => [name, collect(classes, `${[...packages, name].join('/')}.class`, project)]),
  );
  const filtered = ({ suite, name }: TestDefinition) =>
    collect(filters, [...packages, depth === 'methods' ? suite.join('$') : suite[0], name].join('.'), project);
  return tests.map((test) => {
    const byMethod = filters.length > 0 ? filtered(test) : undefined;
    const refusal = [byClass.get(test.suite[0]), byMethod].find((collection) => collection?.outcome === 'excluded');
    return refusal ? { ...test, status: 'excluded', excludedBy: refusal.exclusion } : test;
  });
}

/** An Ant-style pattern over a class file's path, as the source of a regular expression over `/` plus that path. */
export function antPattern(pattern: string): string {
  const translations: Record<string, string> = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  return `^/${pattern.replace(/\*\*\/|\*\*|[*?]|[^\w/]/g, (token) => translations[token] ?? `\\${token}`)}$`;
}

/** A suite class runs others, whatever their names, so including it leaves nothing out for certain. */
export function namesSuite(pattern: string): boolean {
  return /Suite|All\w*Tests?\b/.test(pattern);
}
