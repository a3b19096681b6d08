import { foldersAbove } from '../../source/paths.js';
import { type FoundClass, type Hierarchy, type Lineage, lineageOf } from '../inheritance.js';
import type { Language, Project } from '../language.js';
import { typesNamed } from '../named-types.js';
import { lastSegment } from './expressions.js';
import { assemblyWideWords } from './influence.js';
import { assemblyOf, usingItemsIn } from './msbuild.js';
import type { CSharpOutline, Method, TypeDeclaration, TypeName, Using } from './outline.js';

export type FoundType = FoundClass<TypeDeclaration>;

/** The C# of one tree. */
export interface Solution {
  language: Language<CSharpOutline>;
  project: Project;
}

/** Where a name is written. */
export interface Site {
  path: string;
  declaration?: TypeDeclaration;
}

const qualify = (...names: string[]) => names.filter(Boolean).join('.');

export function fullNameOf({ namespace, outer, name }: TypeDeclaration): string {
  return qualify(namespace, ...outer, name);
}

/** The files of this file's assembly that hold global usings or assembly attributes. */
export async function assemblyWideFiles(path: string, { language, project }: Solution) {
  const assembly = await assemblyOf(path, project);
  return project.memo(`csharp assembly ${assembly}`, async () => {
    const files: { path: string; outline: CSharpOutline }[] = [];
    const paths = await Promise.all(assemblyWideWords.map((word) => project.declaring(language, word)));
    for (const other of new Set(paths.flat())) {
      const outline = (await assemblyOf(other, project)) === assembly && (await project.outline(language, other));
      if (outline) files.push({ path: other, outline });
    }
    return files;
  });
}

/** A file's own usings, then the global ones of its assembly. */
export function usingsOf(path: string, solution: Solution): Promise<Using[]> {
  const { language, project } = solution;
  return project.memo(`csharp usings ${path}`, async () => {
    const own = (await project.outline(language, path))?.usings ?? [];
    const written = (await assemblyWideFiles(path, solution)).flatMap(({ outline }) => outline.usings);
    const items = await Promise.all(foldersAbove(path).map((folder) => usingItemsIn(folder, project)));
    return [...own, ...written.filter(({ global }) => global), ...items.flat()];
  });
}

/** A file that lies in no project's folder, as in a shared project, may be compiled into any. */
async function inAssemblyOf(path: string, types: FoundType[], project: Project): Promise<FoundType[]> {
  const [home, ...assemblies] = await Promise.all([{ path }, ...types].map((file) => assemblyOf(file.path, project)));
  return types.filter((_, index) => assemblies[index] === home || assemblies[index] === '');
}

/** The type that a name stands for; for one from outside the repository, the name with any alias expanded. */
export async function resolveType(written: TypeName, site: Site, solution: Solution): Promise<FoundType | string> {
  const usings = await usingsOf(site.path, solution);
  const [head, ...tail] = written.name.split('.');
  const aliased = usings.find(({ alias }) => alias === head)?.target;
  const name = aliased ? qualify(aliased, ...tail) : written.name;
  const candidates = (await typesNamed(lastSegment(name), solution)).filter(
    ({ declaration }) => (aliased && tail.length === 0) || declaration.arity === written.arity,
  );
  if (candidates.length === 0) return name;
  const around = site.declaration ? fullNameOf(site.declaration).split('.') : [];
  const scopes = around.map((_, index) => qualify(...around.slice(0, around.length - index)));
  for (const scope of [...scopes, '', ...usings.filter(({ alias }) => !alias).map(({ target }) => target)]) {
    const matches = candidates.filter(({ declaration }) => fullNameOf(declaration) === qualify(scope, name));
    const here = matches.find(({ path }) => path === site.path);
    const match = here ?? (await inAssemblyOf(site.path, matches, solution.project))[0] ?? matches[0];
    if (match) return match;
  }
  return name;
}

/** `[Slow]` names `SlowAttribute`, or else `Slow` if that derives from something. */
export async function resolveAttribute(name: string, site: Site, solution: Solution): Promise<FoundType | string> {
  if (name.endsWith('Attribute')) return resolveType({ name, arity: 0 }, site, solution);
  const suffixed = await resolveType({ name: `${name}Attribute`, arity: 0 }, site, solution);
  if (typeof suffixed !== 'string' || !suffixed.endsWith(`${lastSegment(name)}Attribute`)) return suffixed;
  const plain = await resolveType({ name, arity: 0 }, site, solution);
  if (typeof plain === 'string') return plain === name ? suffixed : plain;
  const { external } = await ancestryOf(plain, solution);
  return external.some((base) => base.endsWith('Attribute')) ? plain : suffixed;
}

/** Every declaration of a partial type, by path. */
export async function partsOf(found: FoundType, solution: Solution): Promise<FoundType[]> {
  const { name, arity, modifiers } = found.declaration;
  if (!modifiers.includes('partial')) return [found];
  const namesakes = (await typesNamed(name, solution)).filter(
    ({ declaration }) => declaration.arity === arity && fullNameOf(declaration) === fullNameOf(found.declaration),
  );
  const parts = await inAssemblyOf(found.path, namesakes, solution.project);
  return parts.length > 0 ? parts : [found];
}

export function hierarchyOf(solution: Solution): Hierarchy<TypeDeclaration, Method> {
  return {
    parents: async (found) =>
      found.declaration.base ? [await resolveType(found.declaration.base, found, solution)] : [],
    parts: (found) => partsOf(found, solution),
    members: ({ methods }) => methods,
    key: ({ name, parameters }) => `${name}(${parameters.map(({ type }) => type)})`,
  };
}

export function ancestryOf(found: FoundType, solution: Solution): Promise<Lineage<TypeDeclaration>> {
  return solution.project.memo(`csharp lineage ${found.path} ${found.declaration.span}`, () =>
    lineageOf(found, hierarchyOf(solution)),
  );
}
