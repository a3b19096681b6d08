import { type FoundClass, type Hierarchy, type Lineage, lineageOf } from '../inheritance.js';
import type { Language, Project } from '../language.js';
import { typesNamed } from '../named-types.js';
import type { FunctionDeclaration, SwiftOutline, TypeDeclaration } from './outline.js';

export type FoundType = FoundClass<TypeDeclaration>;

/** The Swift of one tree. */
export interface Workspace {
  language: Language<SwiftOutline>;
  project: Project;
}

export const pathOfType = ({ outer, name }: TypeDeclaration) => [...outer, name];

function sharedSegments(a: string, b: string): number {
  const others = b.split('/');
  const differs = a.split('/').findIndex((segment, index) => segment !== others[index]);
  return differs < 0 ? others.length : differs;
}

/**
 * The type that a name stands for, when written in `path` inside the types of `around`.
 * Only a build knows the modules, so among namesakes the one in the nearest folder is taken.
 */
export async function resolveType(name: string, path: string, around: string[], workspace: Workspace) {
  const segments = name.split('.');
  const candidates = (await typesNamed(segments.at(-1) ?? '', workspace))
    .filter(({ declaration }) => declaration.kind !== 'extension')
    .filter((found) => found.path === path || !found.declaration.modifiers.some((word) => word.endsWith('private')))
    .sort((a, b) => sharedSegments(b.path, path) - sharedSegments(a.path, path));
  const scoped = around.map((_, index) => [...around.slice(0, around.length - index), ...segments]);
  // The first segment may be a module.
  for (const wanted of [...scoped, segments, segments.slice(1)]) {
    const match = candidates.find(({ declaration }) => pathOfType(declaration).join('.') === wanted.join('.'));
    if (match) return match;
  }
  return undefined;
}

/** The type that an extension extends, if the repository has it; any other declaration stands for itself. */
export async function mainPartOf(found: FoundType, workspace: Workspace): Promise<FoundType | undefined> {
  const { kind } = found.declaration;
  return kind === 'extension' ? resolveType(pathOfType(found.declaration).join('.'), found.path, [], workspace) : found;
}

/** A type's declaration, then its extensions. */
export function partsOf(found: FoundType, workspace: Workspace): Promise<FoundType[]> {
  return workspace.project.memo(`swift parts ${found.path} ${found.declaration.span}`, async () => {
    const main = await mainPartOf(found, workspace);
    if (!main) return [found];
    const parts = [main];
    for (const other of await typesNamed(main.declaration.name, workspace)) {
      const extended = other.declaration.kind === 'extension' && (await mainPartOf(other, workspace));
      if (extended && extended.declaration === main.declaration && extended.path === main.path) parts.push(other);
    }
    return parts;
  });
}

export const signatureOf = ({ name, parameters, modifiers }: FunctionDeclaration) =>
  `${modifiers.includes('static') || modifiers.includes('class')} ${name}(${parameters})`;

export function hierarchyOf(workspace: Workspace): Hierarchy<TypeDeclaration, FunctionDeclaration> {
  return {
    async parents({ path, declaration: { kind, base, outer } }) {
      if (!base || (kind !== 'class' && kind !== 'typealias')) return [];
      return [(await resolveType(base, path, outer, workspace)) ?? base];
    },
    parts: (found) => partsOf(found, workspace),
    members: ({ functions }) => functions,
    key: signatureOf,
  };
}

export function ancestryOf(found: FoundType, workspace: Workspace): Promise<Lineage<TypeDeclaration>> {
  return workspace.project.memo(`swift lineage ${found.path} ${found.declaration.span}`, () =>
    lineageOf(found, hierarchyOf(workspace)),
  );
}
