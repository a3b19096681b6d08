import { locateModule } from './modules.js';
import { bindingsNamed, type Environment, openModule, type Site } from './names.js';
import type { Binding, PythonImport } from './outline.js';
import { stringsOf } from './values.js';

export interface Namespace {
  /** Each name's bindings in source order. A star import counts as an import of every name that it brings. */
  names: Map<string, Binding[]>;
  /** A star import could not be followed. */
  open: boolean;
}

/** The names that a module has once it has run. */
export async function namespaceOf(site: Site, environment: Environment, seen = new Set<string>()): Promise<Namespace> {
  const namespace: Namespace = { names: new Map(), open: false };
  seen.add(site.path);
  const add = (binding: Binding) => {
    const namesakes = namespace.names.get(binding.name) ?? [];
    namespace.names.set(binding.name, namesakes);
    namesakes.push(binding);
  };
  for (const binding of site.outline.bindings) {
    if (binding.kind !== 'import' || binding.name !== '*') {
      add(binding);
      continue;
    }
    const names = await starredNames(binding, site, environment, seen);
    namespace.open ||= !names;
    const prefix = binding.target.endsWith('.') ? binding.target : `${binding.target}.`;
    for (const name of names ?? []) add({ ...binding, name, target: prefix + name });
  }
  return namespace;
}

async function starredNames(star: PythonImport, site: Site, environment: Environment, seen: Set<string>) {
  const located = await locateModule(star.target, site.path, environment.roots, environment.project);
  if (!located || located.members.length > 0) return undefined;
  const module = seen.has(located.path) ? undefined : await openModule(located.path, environment);
  if (!module) return [];
  const all = bindingsNamed(module.outline.bindings, '__all__').at(-1);
  const listed = all?.kind === 'value' ? await stringsOf(all.value, module, environment) : [];
  if (listed.length > 0) return listed;
  return [...(await namespaceOf(module, environment, seen)).names.keys()].filter((name) => !/^_|\./.test(name));
}
