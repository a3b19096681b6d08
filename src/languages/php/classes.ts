import { folderOf, joinPath } from '../../source/paths.js';
import { type FoundClass, type Hierarchy, type Lineage, membersOf, type ResolvedMember } from '../inheritance.js';
import type { Project } from '../language.js';
import { php } from './index.js';
import { isBuiltOn } from './influence.js';
import { shortName } from './names.js';
import type { PhpClass, PhpMethod } from './outline.js';

export type FoundPhpClass = FoundClass<PhpClass>;
export type ResolvedMethod = ResolvedMember<PhpClass, PhpMethod>;

export const sameName = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();

/** Looks in the file itself and beside it first, which mostly spares reading the rest of the tree. */
export async function findClass(name: string, from: string, project: Project): Promise<FoundPhpClass | undefined> {
  const inFile = async (path: string) => {
    if (path !== from && !isBuiltOn(path, (await project.peek(path)) ?? '')) return undefined;
    const declaration = (await project.outline(php, path))?.classes.find(({ fullName }) => sameName(fullName, name));
    return declaration && { path, declaration };
  };
  const near = (await inFile(from)) ?? (await inFile(joinPath(folderOf(from), `${shortName(name)}.php`)));
  if (near || /^PHPUnit(\\Framework\\|_Framework_)/.test(name)) return near;
  const namespace = name.slice(0, Math.max(0, name.lastIndexOf('\\')));
  for (const path of await project.declaring(php, shortName(name))) {
    const found = (await project.peek(path))?.includes(namespace) && (await inFile(path));
    if (found) return found;
  }
  return undefined;
}

/** A trait's methods come before the parent's. An unknown trait is left out, so `external` holds only base classes. */
export function phpHierarchy(project: Project): Hierarchy<PhpClass, PhpMethod> {
  return {
    async parents({ path, declaration: { traits, parent } }) {
      const found = await Promise.all(traits.map((trait) => findClass(trait, path, project)));
      const base = parent === undefined ? [] : [(await findClass(parent, path, project)) ?? parent];
      return [...found.filter((trait) => trait !== undefined), ...base];
    },
    members: ({ methods }) => methods,
    key: ({ name }) => name.toLowerCase(),
  };
}

/** A class's methods by lower-case name, after the `as` and `insteadof` rules of its traits. */
export function methodsOf(
  lineage: Lineage<PhpClass>,
  hierarchy: Hierarchy<PhpClass, PhpMethod>,
): Map<string, ResolvedMethod> {
  const inherited = new Map(membersOf(lineage, hierarchy).map((method) => [hierarchy.key(method.member), method]));
  const methods = new Map(inherited);
  for (const [rank, user] of [...lineage.classes.entries()].reverse()) {
    const isBelow = (method?: ResolvedMethod) => !method || lineage.classes.indexOf(method.owner) > rank;
    for (const rule of user.declaration.adaptations) {
      const winner = inherited.get(rule.method.toLowerCase());
      const chosen = (winner ? [winner, ...winner.overrides] : []).find(({ owner }) =>
        rule.trait ? sameName(owner.declaration.fullName, rule.trait) : lineage.classes.indexOf(owner) > rank,
      );
      if (!chosen) continue;
      const { alias: name = chosen.member.name, isPublic = chosen.member.isPublic } = rule.kind === 'as' ? rule : {};
      if (!isBelow(inherited.get(name.toLowerCase()))) continue;
      methods.set(name.toLowerCase(), {
        owner: chosen.owner,
        member: { ...chosen.member, name, isPublic },
        overrides: [],
      });
    }
  }
  return methods;
}
