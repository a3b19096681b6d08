import type { Language, Project } from '../language.js';
import { locateModule, supportsTests } from './modules.js';
import type { Binding, Definition, Expression, PythonClass, PythonImport, PythonOutline } from './outline.js';

/** What following a name from one module to another takes. */
export interface Environment {
  project: Project;
  language: Language<PythonOutline>;
  /** Folders that the config puts on `sys.path`. */
  roots: string[];
  /** Gathers the modules that were followed but could not be read, or that hold what was looked for. */
  visited: Set<string>;
  /** What the names that start with an import have turned out to mean. It is as old as `visited`. */
  imported: Map<string, Promise<Meaning>>;
}

/** Where an expression is written. */
export interface Site {
  path: string;
  outline: PythonOutline;
  owner?: PythonClass;
}

export interface Defined<D extends Definition = Definition> {
  definition: D;
  site: Site;
}

/** A definition in the repository, or else the qualified name, such as `pytest.mark.skip`. */
export type Meaning = Defined | string;

/** The lookups under way or already made, which ends cycles. */
type Seen = Set<string>;

const indexes = new WeakMap<Binding[], Map<string, Binding[]>>();

/** The site of a class's body. */
export function siteWithin(owner: PythonClass, { path, outline }: Site): Site {
  return { path, outline, owner };
}

/** In source order. */
export function bindingsNamed(bindings: Binding[], name: string): Binding[] {
  let index = indexes.get(bindings);
  if (!index) {
    index = new Map();
    for (const binding of bindings) {
      const named = index.get(binding.name);
      if (named) named.push(binding);
      else index.set(binding.name, [binding]);
    }
    indexes.set(bindings, index);
  }
  return index.get(name) ?? [];
}

/** What a dotted name means at offset `at`; by default, once the module has run. */
export function resolveName(
  name: string,
  site: Site,
  environment: Environment,
  at = Number.POSITIVE_INFINITY,
): Promise<Meaning> {
  const parts = name.split('.');
  const find = async () => (await lookUp(parts, site, at, environment, new Set())) ?? name;
  const binding = globalAt(parts[0] ?? '', site, at);
  if (binding?.kind !== 'import' || localAt(binding.name, site, at)) return find();
  const key = `${site.path} ${binding.span[0]} ${name}`;
  const meaning = environment.imported.get(key) ?? find();
  environment.imported.set(key, meaning);
  return meaning;
}

/** Undefined unless the expression is a name. */
export function resolve(expression: Expression, site: Site, environment: Environment): Promise<Meaning | undefined> {
  if (expression.kind !== 'name') return Promise.resolve(undefined);
  return resolveName(expression.name, site, environment, expression.span[0]);
}

/** What a binding stands for, through imports and aliases. */
export function resolveBinding(binding: Binding, site: Site, environment: Environment): Promise<Meaning | undefined> {
  return follow(binding, [], site, environment, new Set());
}

/** Undefined for a module that has nothing to do with tests, or can't be read. */
export async function openModule(path: string, environment: Environment): Promise<Site | undefined> {
  const { project, language, visited } = environment;
  if (!(await supportsTests(path, project))) return undefined;
  visited.add(path);
  const outline = await project.outline(language, path);
  return outline && { path, outline };
}

async function lookUp(
  parts: string[],
  site: Site,
  at: number,
  environment: Environment,
  seen: Seen,
): Promise<Meaning | undefined> {
  const [name = '', ...members] = parts;
  const key = `${site.path} ${at} ${name}`;
  if (seen.has(key)) return undefined;
  seen.add(key);
  const local = localAt(name, site, at);
  if (local) return follow(local, members, site, environment, seen);

  const module = { path: site.path, outline: site.outline };
  const global = globalAt(name, site, at);
  if (global) return follow(global, members, module, environment, seen);
  for (const star of starImports(site.outline).filter(endsBy(at)).reverse()) {
    const target = `${star.target}${star.target.endsWith('.') ? '' : '.'}${parts.join('.')}`;
    const meaning = await lookUpImport(target, module, environment, seen);
    if (meaning) return meaning;
    if (/^(pytest|unittest)$/.test(star.target) && /^(mark|fixture|param|skip|[A-Z]|expected)/.test(name))
      return target;
  }
  return undefined;
}

const endsBy = (at: number) => (binding: Binding) => binding.span[1] <= at;

function localAt(name: string, { owner }: Site, at: number): Binding | undefined {
  return owner && bindingsNamed(owner.bindings, name).findLast(endsBy(at));
}

function globalAt(name: string, { outline }: Site, at: number): Binding | undefined {
  const earlier = bindingsNamed(outline.bindings, name).filter(endsBy(at));
  // An import is preferred to the stand-in that `except ImportError` binds.
  return earlier.findLast((binding) => !binding.guarded || earlier[0]?.kind !== 'import') ?? earlier.at(-1);
}

export function starImports(outline: PythonOutline): PythonImport[] {
  return bindingsNamed(outline.bindings, '*').filter((binding) => binding.kind === 'import');
}

async function follow(
  binding: Binding,
  members: string[],
  site: Site,
  environment: Environment,
  seen: Seen,
): Promise<Meaning | undefined> {
  if (binding.kind === 'deletion') return undefined;
  if (binding.kind === 'import') {
    const target = [binding.target, ...members].join('.');
    return (await lookUpImport(target, site, environment, seen)) ?? target;
  }
  // An alias made under a condition is not looked through, so that the condition shows.
  if (binding.kind === 'value' && binding.value.kind === 'name' && (!binding.guarded || members.length > 0)) {
    const parts = [...binding.value.name.split('.'), ...members];
    return (await lookUp(parts, site, binding.span[0], environment, seen)) ?? parts.join('.');
  }
  const [member, ...rest] = members;
  if (member === undefined) return { definition: binding, site };
  if (binding.kind !== 'class') return undefined;
  const inner = bindingsNamed(binding.bindings, member).at(-1);
  return inner && follow(inner, rest, siteWithin(binding, site), environment, seen);
}

async function lookUpImport(target: string, site: Site, environment: Environment, seen: Seen) {
  const located = await locateModule(target, site.path, environment.roots, environment.project);
  const module = located?.members.length ? await openModule(located.path, environment) : undefined;
  return located && module && lookUp(located.members, module, Number.POSITIVE_INFINITY, environment, seen);
}
