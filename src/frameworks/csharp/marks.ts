import { lastSegment } from '../../languages/csharp/expressions.js';
import type { Argument, Attribute, Use } from '../../languages/csharp/outline.js';
import { ancestryOf, fullNameOf, resolveAttribute, type Site, type Solution } from '../../languages/csharp/types.js';
import { type Branch, branchesAround } from '../../languages/directives.js';
import { combineStatuses, type Status } from '../../model/test.js';
import type { Dialect, Role } from './dialect.js';

export interface Reading extends Solution {
  dialect: Dialect;
}

/** What an attribute's class means to the framework. */
interface Meaning {
  /** The framework's attribute that it is, or derives from. */
  builtin: string;
  roles: Role[];
  /** What a derived attribute does to the status by itself. */
  status: Status;
  /** The files that a derived attribute is written in. */
  files: string[];
}

/** An attribute that means something, where it is used. */
export interface Mark extends Attribute, Meaning {
  site: Site;
  /** The `#if` branches that hold it but not what it is on. */
  branches: Branch[];
}

export const withRole = (marks: Mark[], ...roles: Role[]) =>
  marks.filter((mark) => roles.some((role) => mark.roles.includes(role)));

export async function branchesOf(path: string, { language, project }: Solution): Promise<Branch[]> {
  return (await project.outline(language, path))?.branches ?? [];
}

/** `offset` is where the declaration that carries the attributes stands. */
export async function marksOf(attributes: Attribute[], site: Site, offset: number, reading: Reading): Promise<Mark[]> {
  const marks: Mark[] = [];
  for (const attribute of attributes) {
    const meaning = await meaningOf(attribute.name, site, reading);
    if (!meaning) continue;
    const branches = branchesAround(await branchesOf(site.path, reading), attribute.span[0], offset);
    if (branches.every(({ compiled }) => compiled !== 'never')) {
      marks.push({ site, branches, ...attribute, ...meaning });
    }
  }
  return marks;
}

function meaningOf(name: string, site: Site, reading: Reading): Promise<Meaning | undefined> {
  const { dialect, project } = reading;
  return project.memo(
    `csharp meaning ${dialect.namespaces} ${site.path} ${site.declaration?.span[0]} ${name}`,
    async () => {
      const type = await resolveAttribute(name, site, reading);
      const { classes, external } =
        typeof type === 'string' ? { classes: [], external: [type] } : await ancestryOf(type, reading);
      // The framework's own source, or a copy of it, may be in the repository.
      const own = classes.find(({ declaration }) => dialect.namespaces.includes(declaration.namespace));
      const known = own && builtinMeaning(fullNameOf(own.declaration), dialect, false);
      const inherited = known ?? external.map((base) => builtinMeaning(base, dialect, true)).find(Boolean);
      const meaning = withWrapper(inherited, name, dialect);
      const derived = known && own ? classes.slice(0, classes.indexOf(own)) : classes;
      const skips = derived
        .flatMap(({ declaration }) => declaration.construction)
        .filter(({ word }) => [...dialect.properties.skip, ...dialect.properties.condition].includes(word));
      const isCertain = skips.every(({ word, certain }) => certain && dialect.properties.skip.includes(word));
      const status = skips.length === 0 ? 'active' : isCertain ? 'skipped' : 'conditional';
      return meaning && { ...meaning, status, files: derived.map(({ path }) => path) };
    },
  );
}

function withWrapper(meaning: ReturnType<typeof builtinMeaning>, written: string, { wrappers }: Dialect) {
  const name = lastSegment(written).replace(/Attribute$/, '');
  const roles = wrappers?.get(name);
  return roles ? { builtin: meaning?.builtin ?? name, roles: [...(meaning?.roles ?? []), ...roles] } : meaning;
}

function builtinMeaning(qualified: string, dialect: Dialect, byEnding: boolean) {
  const builtin = lastSegment(qualified).replace(/Attribute$/, '');
  const qualifier = qualified.slice(0, Math.max(0, qualified.lastIndexOf('.')));
  const rolesWhere = (matches: (name: string) => boolean) =>
    Object.entries(dialect.attributes).flatMap(([role, names]) => (names.some(matches) ? [role as Role] : []));
  const isOurs = qualifier === '' || dialect.namespaces.some((namespace) => `.${namespace}`.endsWith(`.${qualifier}`));
  const exact = rolesWhere((name) => name === builtin);
  if (exact.length > 0) return isOurs ? { builtin, roles: exact } : undefined;
  const roles = rolesWhere((name) => byEnding && name.startsWith('*') && builtin.endsWith(name.slice(1)));
  return roles.length > 0 ? { builtin, roles } : undefined;
}

export function positionalOf(mark: Mark): Argument[] {
  return mark.arguments.filter(({ property }) => property === undefined);
}

export function propertiesOf(mark: Mark, names: string[] = []): Argument[] {
  return mark.arguments.filter(({ property }) => property !== undefined && names.includes(property));
}

/** What one attribute does to the test, row or suite that it stands for. */
export function statusOfMark(mark: Mark, { properties }: Dialect): Status {
  const unset = ['null', 'false', ...(mark.site.declaration?.nulls ?? [])];
  const sets = (names: string[]) => propertiesOf(mark, names).some(({ atom = '' }) => !unset.includes(atom));
  if (mark.roles.includes('condition') || sets(properties.condition)) return 'conditional';
  if (!mark.roles.includes('skip') && !sets(properties.skip)) return mark.status;
  return mark.branches.length > 0 ? 'conditional' : 'skipped';
}

/** The status of a test that has several rows or instances: it runs if one of them does. */
export function widestStatus(marks: Mark[], dialect: Dialect): Status {
  const statuses = marks.map((mark) => statusOfMark(mark, dialect));
  return (['active', 'conditional', 'skipped'] as const).find((status) => statuses.includes(status)) ?? 'active';
}

/** What the skipping calls of a body do. `offset` is where the body's method stands. */
export function statusOfUses(uses: Use[], branches: Branch[], offset: number, { calls }: Dialect): Status {
  const statuses = uses.map(({ word, certain, condition, offset: at }): Status => {
    const when = calls[word];
    const around = branchesAround(branches, at, offset);
    if (!when || around.some(({ compiled }) => compiled === 'never')) return 'active';
    if (when !== 'always' && condition === undefined) return 'conditional';
    if (when !== 'always' && when !== String(condition)) return 'active';
    return certain && around.length === 0 ? 'skipped' : 'conditional';
  });
  return combineStatuses(...statuses);
}
