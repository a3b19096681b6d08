import { groupBy } from '../model/groups.js';
import type { ClassShape, FoundClass } from './inheritance.js';
import type { Language, Project } from './language.js';

const indexes = new WeakMap<object, Map<string, ClassShape[]>>();

/** Those of a file's types that have this simple name. A generated file can declare thousands. */
export function typesNamedIn<C extends ClassShape>(types: C[], name: string): C[] {
  const index = indexes.get(types) ?? groupBy(types, (type) => type.name);
  indexes.set(types, index);
  return (index.get(name) ?? []) as C[];
}

/** Every declaration in the tree with this simple name. */
export function typesNamed<C extends ClassShape>(
  name: string,
  { language, project }: { language: Language<{ types: C[] }>; project: Project },
): Promise<FoundClass<C>[]> {
  return project.memo(`${language.name} types ${name}`, async () => {
    const found: FoundClass<C>[] = [];
    for (const path of await project.declaring(language, name)) {
      const types = (await project.outline(language, path))?.types ?? [];
      found.push(...typesNamedIn(types, name).map((declaration) => ({ path, declaration })));
    }
    return found;
  });
}
