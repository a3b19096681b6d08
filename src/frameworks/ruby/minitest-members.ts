import type { FoundClass, Hierarchy } from '../../languages/inheritance.js';
import type { Project } from '../../languages/language.js';
import { classesOf, type RubyClass, resolveConstant } from '../../languages/ruby/classes.js';
import type { Body, Call, Statement } from '../../languages/ruby/outline.js';
import type { Status } from '../../model/test.js';
import type { Extent } from '../../syntax/nodes.js';
import { enter, enterUnknown, type Frame, isDetached, titleOf, topFrame } from './frame.js';

/** The names that Minitest and its extensions give meaning to. */
export interface MinitestDialect {
  /** Base classes that need no looking up. */
  bases: RegExp;
  /** Base classes that are taken for test cases if the repository doesn't declare them. */
  likelyBases: RegExp;
  /** Of a test method's name. */
  prefix: string;
  groups: string[];
  /** Calls that number their tests, so that titles may repeat. */
  examples: string[];
  skippedExamples: string[];
  /** Calls that turn their title into a method's name. */
  macros: string[];
  /** Methods and blocks that run before each test. */
  hooks: string[];
  otherBodies: string[];
  stops: Record<string, Status>;
}

export interface Member extends Extent {
  /** A `hidden` member is private or undefined, and keeps an inherited test from running. */
  role: 'test' | 'example' | 'hook' | 'hidden';
  key: string;
  name: string;
  unnamed?: boolean;
  body?: Body;
  /** Its rows have no file yet. */
  frame: Frame;
}

/** The statements that run in a class's body, also from within blocks that are no groups. */
function bodyOf(statements: Statement[], frame: Frame, dialect: MinitestDialect): [Statement, Frame][] {
  return statements.flatMap((statement): [Statement, Frame][] => {
    const own = enter(frame, statement, '');
    if (statement.kind === 'method' && statement.singleton) {
      const inner = statement.name === 'included' ? own : { ...own, cases: null };
      return bodyOf(statement.body.statements, inner, dialect).filter(([item]) => isTitled(item));
    }
    const isWrapper = statement.kind === 'call' && !dialect.groups.includes(statement.name) && !isDetached(statement);
    const inner = isWrapper ? bodyOf(statement.block?.statements ?? [], enterUnknown(own, statement), dialect) : [];
    return [[statement, own], ...inner];
  });
}

/** A macro that merely passes its caller's title on is no test itself. */
function isTitled(statement: Statement): boolean {
  return statement.kind === 'method' || (statement.kind === 'call' && statement.values[0]?.kind !== 'code');
}

function membersIn({ statements }: RubyClass, dialect: MinitestDialect): Member[] {
  const members: Member[] = [];
  let isPublic = true;
  for (const [statement, frame] of bodyOf(statements, topFrame, dialect)) {
    const { name, line, endLine, span } = statement;
    const place = { line, endLine, span, frame };
    if (statement.kind === 'method' && !statement.singleton) {
      const role = isPublic && !statement.hidden ? 'test' : 'hidden';
      const method = { ...place, key: name, name, body: statement.body };
      if (dialect.hooks.includes(name)) members.push({ ...method, role: 'hook' });
      else if (name.startsWith(dialect.prefix)) members.push({ ...method, role });
    } else if (statement.kind === 'call' && !statement.receiver) {
      if (/^(public|private|protected)$/.test(name) && statement.values.length === 0) isPublic = name === 'public';
      else members.push(...declaredBy(statement, place, members, dialect));
    }
  }
  return members;
}

function declaredBy(
  call: Call,
  place: Extent & { frame: Frame },
  earlier: Member[],
  dialect: MinitestDialect,
): Member[] {
  const { name, values, block: body } = call;
  const [first, second] = values;
  const unique = `${name} ${call.span}`;
  if (dialect.hooks.includes(name)) return [{ ...place, role: 'hook', key: unique, name, body }];
  if (dialect.examples.includes(name) || dialect.skippedExamples.includes(name)) {
    // Without a block, `should` takes a matcher.
    const isMatcher = !body && first?.kind === 'code';
    const frame: Frame = dialect.skippedExamples.includes(name) ? { ...place.frame, status: 'skipped' } : place.frame;
    return isMatcher ? [] : [{ ...place, ...titleOf(call), frame, role: 'example', key: unique, body }];
  }
  if (!first) return [];
  const isComputed = first.kind === 'template' || first.kind === 'code';
  const named = (key: string): Member => ({
    ...place,
    role: 'test',
    key: isComputed ? unique : key,
    name: first.text,
    body,
  });
  if (dialect.macros.includes(name)) return [named(dialect.prefix + first.text.replace(/\s+/g, '_'))];
  if (/^(private|protected|undef|undef_method)$/.test(name)) {
    return values.map(({ text }) => ({ ...place, role: 'hidden', key: text, name: text }));
  }
  if (!first.text.replace(/^:?["']/, '').startsWith(dialect.prefix)) return [];
  if (name === 'define_method') return [named(first.text)];
  const original = earlier.findLast(({ key }) => key === second?.text);
  const aliased = original?.body ?? { spans: [], stops: [], statements: [] };
  return /^alias(_method)?$/.test(name) ? [{ ...named(first.text), key: first.text, body: aliased }] : [];
}

export function minitestHierarchy(project: Project, dialect: MinitestDialect): Hierarchy<RubyClass, Member> {
  const resolve = async (written: string, path: string, nesting: string[]) =>
    dialect.bases.test(written.replace(/^::/, '')) ? undefined : resolveConstant(written, { path, nesting }, project);
  return {
    async parents({ path, declaration: { statements, superclass, nesting } }) {
      const mixins = bodyOf(statements, topFrame, dialect).flatMap(([statement]) =>
        statement.kind === 'call' && /^(include|prepend)$/.test(statement.name) ? statement.values.toReversed() : [],
      );
      const parents: (FoundClass<RubyClass> | string)[] = [];
      for (const { text } of mixins.filter(({ kind }) => kind === 'constant').reverse()) {
        const mixin = await resolve(text, path, nesting);
        if (mixin) parents.push(mixin);
      }
      return superclass ? [...parents, (await resolve(superclass, path, nesting.slice(1))) ?? superclass] : parents;
    },
    async parts(found) {
      const { kind, nesting } = found.declaration;
      if (kind === 'block') return [found];
      return (await classesOf(found.path, project)).filter(({ declaration }) => declaration.nesting[0] === nesting[0]);
    },
    members: (declaration) => membersIn(declaration, dialect),
    key: (member) => member.key,
  };
}
