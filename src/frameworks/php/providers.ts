import { type Lineage, lineageOf } from '../../languages/inheritance.js';
import type { Project } from '../../languages/language.js';
import {
  type FoundPhpClass,
  findClass,
  phpHierarchy,
  type ResolvedMethod,
  sameName,
} from '../../languages/php/classes.js';
import type { PhpClass, TablePart } from '../../languages/php/outline.js';
import type { Excerpt } from '../definition.js';
import { marksAmong, type PhpunitDialect } from './dialect.js';

export interface DataSets {
  cases: number | null;
  rows: Excerpt[];
}

type Reference = Extract<TablePart, { owner: string }>;
type Row = Excerpt & { key?: string };

/** Where a table is written, and the class that it is called on. */
interface Origin {
  owner: FoundPhpClass;
  lineage: Lineage<PhpClass>;
}

/** Providers that build on each other more often than this are circular, or as good as computed. */
const mostReferences = 200;

/** The data sets of a test method; undefined if it has no provider. */
export async function dataSetsOf(
  { member, owner }: ResolvedMethod,
  lineage: Lineage<PhpClass>,
  project: Project,
  dialect: PhpunitDialect,
): Promise<DataSets | undefined> {
  const all = marksAmong(member.marks, [...dialect.providers, ...dialect.rows], dialect);
  if (all.length === 0) return undefined;
  // Projects that support several versions say the same in both forms.
  const attributes = all.filter(({ name }) => !name.startsWith('@'));
  const marks = attributes.length > 0 ? attributes : all;
  const providers = marksAmong(marks, dialect.providers, dialect);
  const table = providers.map(({ values }): TablePart => {
    const [name = '', className = 'static'] = values
      .filter((value) => /^[\w\\]+$/.test(value) && !/^(true|false)$/.test(value))
      .reverse();
    return { kind: 'method', owner: className, name };
  });
  for (const { name, parts } of providers.length > 0 ? [] : marks) {
    table.push(
      ...parts.slice(0, name.startsWith('@') ? undefined : 1).map((span): TablePart => ({ kind: 'row', span })),
    );
  }
  const rows = await expand(table, { owner, lineage }, project);
  const known = rows.filter((row) => row !== undefined);
  // A repeated name replaces the earlier set, while repeated numbers depend on how the lists are joined.
  const keys = known.flatMap(({ key }) => key ?? []);
  const repeats = keys.filter((key, index) => keys.indexOf(key) < index);
  const isCertain = known.length === rows.length && !repeats.some((key) => /^\d+$|[$(]/.test(key));
  return {
    cases: isCertain ? known.length - repeats.length : null,
    rows: known.map(({ file, span }) => ({ file, span })),
  };
}

/** Undefined stands for rows that only running can tell. */
async function expand(start: TablePart[], from: Origin, project: Project): Promise<(Row | undefined)[]> {
  const rows: (Row | undefined)[] = [];
  let followed = 0;
  async function visit(table: TablePart[], origin: Origin): Promise<void> {
    for (const part of table) {
      if (part.kind === 'row') {
        rows.push({ file: origin.owner.path, span: part.span, key: part.key });
        continue;
      }
      const target = part.kind !== 'unknown' && followed++ < mostReferences && (await follow(part, origin, project));
      if (target) await visit(target.table, target);
      else rows.push(undefined);
    }
  }
  await visit(start, from);
  return rows;
}

async function follow(reference: Reference, origin: Origin, project: Project) {
  const { kind, name } = reference;
  const { lineage, classes } = (await searchedFor(reference, origin, project)) ?? {};
  for (const owner of classes ?? []) {
    const { methods, constants } = owner.declaration;
    const member =
      kind === 'method'
        ? methods.find((method) => sameName(method.name, name))
        : constants.find((constant) => constant.name === name);
    if (member) return member.table && lineage && { table: member.table, owner, lineage };
  }
  return undefined;
}

/** The classes to look in, in order, and what `static` means from there on. */
async function searchedFor({ owner: name }: Reference, { owner, lineage }: Origin, project: Project) {
  if (name === 'static') return { lineage, classes: lineage.classes };
  const own = lineage.classes.findIndex(({ declaration }) => declaration === owner.declaration);
  if (name === 'self') return { lineage, classes: [...lineage.classes.slice(own), ...lineage.classes] };
  const className = name === 'parent' ? owner.declaration.parent : name;
  const found = className && (await findClass(className, owner.path, project));
  if (!found) return undefined;
  const other = await lineageOf(found, phpHierarchy(project));
  return { lineage: name === 'parent' ? lineage : other, classes: other.classes };
}
