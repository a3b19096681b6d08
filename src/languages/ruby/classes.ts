import { isWithin } from '../../source/paths.js';
import type { ClassShape, FoundClass } from '../inheritance.js';
import type { Project } from '../language.js';
import { ruby } from './index.js';
import { audienceOf } from './layout.js';
import type { Namespace, Statement } from './outline.js';

/** A class or module, or a block that a framework makes a class of. */
export interface RubyClass extends ClassShape {
  kind: 'class' | 'module' | 'block';
  /** The full names of the classes and modules that it is written in, itself included, innermost first. */
  nesting: string[];
  superclass?: string;
  statements: Statement[];
}

export function classOf(namespace: Namespace, outer: string[]): RubyClass {
  const { name: written, kind, superclass, statements, line, endLine, span } = namespace;
  const fullName = outer[0] && !written.startsWith('::') ? `${outer[0]}::${written}` : written.replace(/^::/, '');
  return { name: lastName(written), kind, nesting: [fullName, ...outer], superclass, statements, line, endLine, span };
}

export function lastName(constant: string): string {
  return constant.slice(constant.lastIndexOf(':') + 1);
}

function classesIn(statements: Statement[], outer: string[]): RubyClass[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'method') return [];
    if (statement.kind === 'call') return classesIn(statement.block?.statements ?? [], outer);
    const declared = classOf(statement, outer);
    return [declared, ...classesIn(statement.statements, declared.nesting)];
  });
}

/** The classes and modules that a file declares. */
export function classesOf(path: string, project: Project): Promise<FoundClass<RubyClass>[]> {
  return project.memo(`ruby classes ${path}`, async () => {
    const outline = await project.outline(ruby, path);
    return classesIn(outline?.statements ?? [], []).map((declaration) => ({ path, declaration }));
  });
}

/** Looks a constant up as Ruby does, from the innermost enclosing name outwards. The file itself comes first. */
export async function resolveConstant(
  written: string,
  from: { path: string; nesting: string[] },
  project: Project,
): Promise<FoundClass<RubyClass> | undefined> {
  const names = written.startsWith('::')
    ? [written.slice(2)]
    : [...from.nesting.map((outer) => `${outer}::${written}`), written];
  const pick = (classes: FoundClass<RubyClass>[]) =>
    names.flatMap((name) => {
      const matching = classes.filter(({ declaration }) => declaration.nesting[0] === name);
      return matching.find(({ declaration }) => isSubstantial(declaration)) ?? [];
    })[0];
  const local = pick(await classesOf(from.path, project));
  if (local) return local;
  const candidates: FoundClass<RubyClass>[] = [];
  for (const path of nearestFirst(await project.declaring(ruby, lastName(written)), from.path)) {
    const audience = audienceOf(path, (await project.peek(path)) ?? '');
    if (audience !== undefined && isWithin(audience, from.path)) candidates.push(...(await classesOf(path, project)));
  }
  return pick(candidates);
}

/** Not a mere wrapper that reopens the name to declare others inside it. */
function isSubstantial({ superclass, statements }: RubyClass): boolean {
  return superclass !== undefined || statements.length === 0 || statements.some(({ kind }) => /call|method/.test(kind));
}

/** Each gem of a repository may have a base class of the same name. */
function nearestFirst(paths: string[], from: string): string[] {
  const folders = from.split('/');
  const shared = (path: string) => path.split('/').findIndex((folder, depth) => folder !== folders[depth]);
  return paths.toSorted((a, b) => shared(b) - shared(a));
}
