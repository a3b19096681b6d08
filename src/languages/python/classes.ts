import { type FoundClass, type Hierarchy, lineageOf, membersOf } from '../inheritance.js';
import { type Defined, type Environment, resolve, type Site, siteWithin } from './names.js';
import type { Binding, Expression, PythonClass } from './outline.js';

export interface Member {
  binding: Binding;
  /** Its `owner` is the class that the member is written in. */
  site: Site;
  /** The earlier bindings of the same name in that class. */
  earlier: Binding[];
}

/** A class with all that it inherits. */
export interface ResolvedClass {
  /** In method resolution order. */
  classes: Defined<PythonClass>[];
  /** The qualified names of the bases and metaclasses that were not followed. */
  external: string[];
  members: Map<string, Member>;
}

export async function resolveClass(start: Defined<PythonClass>, environment: Environment): Promise<ResolvedClass> {
  const sites = new Map([[start.definition, start.site]]);
  const siteOf = ({ declaration }: FoundClass<PythonClass>) => sites.get(declaration) ?? start.site;
  const hierarchy: Hierarchy<PythonClass, Binding> = {
    async parents(found) {
      const meanings = await Promise.all(
        found.declaration.bases.map((base) => resolveBase(base, siteOf(found), environment)),
      );
      return meanings.flatMap((meaning): (FoundClass<PythonClass> | string)[] => {
        if (typeof meaning !== 'object') return meaning ? [meaning] : [];
        if (meaning.definition.kind !== 'class') return [meaning.definition.name];
        sites.set(meaning.definition, meaning.site);
        return [{ path: meaning.site.path, declaration: meaning.definition }];
      });
    },
    members: (declaration) => declaration.bindings,
    key: (binding) => binding.name,
  };
  const lineage = await lineageOf({ path: start.site.path, declaration: start.definition }, hierarchy);
  const members = new Map<string, Member>();
  for (const { member, owner, overrides } of membersOf(lineage, hierarchy)) {
    const earlier = overrides.filter((other) => other.owner === owner).map((other) => other.member);
    const site = siteWithin(owner.declaration, siteOf(owner));
    members.set(member.name, { binding: member, site, earlier: earlier.reverse() });
  }
  const classes = lineage.classes.map((found) => ({ definition: found.declaration, site: siteOf(found) }));
  return { classes, external: lineage.external, members };
}

/** A base that is chosen under a condition is taken to be the last choice. */
async function resolveBase(base: Expression, site: Site, environment: Environment) {
  const meaning = await resolve(base, site, environment);
  if (typeof meaning !== 'object' || meaning.definition.kind !== 'value') return meaning;
  return (await resolve(meaning.definition.value, meaning.site, environment)) ?? meaning;
}
