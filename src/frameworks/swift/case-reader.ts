import { membersOf, type ResolvedMember } from '../../languages/inheritance.js';
import { swift } from '../../languages/swift/index.js';
import type { FunctionDeclaration, SwiftOutline, TypeDeclaration } from '../../languages/swift/outline.js';
import {
  ancestryOf,
  type FoundType,
  hierarchyOf,
  partsOf,
  pathOfType,
  type Workspace,
} from '../../languages/swift/types.js';
import { combineStatuses, type Status } from '../../model/test.js';
import { asCompiled } from '../compiled.js';
import { placeMember, type TestDefinition } from '../definition.js';
import type { TestReader } from '../framework.js';
import { branchesOf, type CallEffect, statusOfBody } from './skips.js';

/** The names of a framework whose tests are the methods of its subclasses. */
export interface CaseDialect {
  /** A base class from outside the repository counts if its name contains one of these. */
  bases: string[];
  prefix: string;
  /** The methods that run before each test. */
  setup: string[];
  calls: Record<string, CallEffect>;
}

type Method = ResolvedMember<TypeDeclaration, FunctionDeclaration>;

export function caseReader(dialect: CaseDialect): TestReader<SwiftOutline> {
  const method = new RegExp(String.raw`\bfunc\s+\x60?${dialect.prefix}`);
  return {
    words: Object.keys(dialect.calls),
    // A subclass may have nothing but inherited tests.
    mayFind: (text, path) =>
      method.test(text) || ((path.includes('Test') || text.includes('Test')) && /\bclass\s[^{;]{1,300}?:/.test(text)),
    async read({ path, outline, project }) {
      const tests: TestDefinition[] = [];
      for (const declaration of outline.types) {
        const hasTests = declaration.functions.some(({ name }) => name.startsWith(dialect.prefix));
        if (declaration.kind !== 'class' && !(declaration.kind === 'extension' && hasTests)) continue;
        tests.push(...(await testsOf({ path, declaration }, dialect, { language: swift, project })));
      }
      return tests;
    },
  };
}

/** An extension lists its own tests; the class lists its own and the inherited ones. */
async function testsOf(found: FoundType, dialect: CaseDialect, workspace: Workspace): Promise<TestDefinition[]> {
  const lineage = await ancestryOf(found, workspace);
  const parts = await partsOf(found, workspace);
  const isCase = lineage.external.some((base) => dialect.bases.some((name) => base.includes(name)));
  if (!isCase || parts.some(({ declaration }) => declaration.generic)) return [];
  const methods = membersOf(lineage, hierarchyOf(workspace));
  const isListedHere = ({ owner }: Method) =>
    parts.some(({ declaration }) => declaration === owner.declaration)
      ? owner.declaration === found.declaration
      : found.declaration.kind === 'class';
  const setup = await statusOfSetup(methods, dialect, workspace);
  const needs = [...new Set(lineage.classes.map(({ path }) => path))].filter((path) => path !== found.path);
  return Promise.all(
    methods
      .filter((method) => isTest(method, dialect) && isListedHere(method))
      .map(async (method) => {
        const { member, owner } = method;
        const own = statusOfBody(member, await branchesOf(owner.path, workspace), dialect.calls);
        return {
          suite: pathOfType(found.declaration),
          name: member.name,
          ...placeMember(found, owner, member),
          ...(await compiledStatus(combineStatuses(setup, own), method, found, workspace)),
          cases: 1,
          source: { file: owner.path, whole: member.span, body: member.body ? [member.body] : [] },
          needs,
        };
      }),
  );
}

function isTest({ member, owner }: Method, { prefix }: CaseDialect): boolean {
  const { name, parameters, returnsValue, generic, attributes } = member;
  const modifiers = [
    ...member.modifiers,
    ...(owner.declaration.kind === 'extension' ? owner.declaration.modifiers : []),
  ];
  return (
    name.startsWith(prefix) &&
    parameters.length === 0 &&
    !returnsValue &&
    !generic &&
    !modifiers.some((modifier) => ['private', 'fileprivate', 'static', 'class'].includes(modifier)) &&
    !attributes.some((attribute) => attribute.name === 'nonobjc')
  );
}

/** An overridden set-up method runs only if the override calls it. */
async function statusOfSetup(methods: Method[], dialect: CaseDialect, workspace: Workspace): Promise<Status> {
  const statuses: Status[] = [];
  for (const method of methods.filter(({ member }) => dialect.setup.includes(member.name))) {
    for (const { member, owner } of [method, ...method.overrides]) {
      const atClass = { ...member, nameOffset: owner.declaration.span[1] - 1 };
      statuses.push(statusOfBody(atClass, await branchesOf(owner.path, workspace), dialect.calls));
      if (!member.callsSuper) break;
    }
  }
  return combineStatuses(...statuses);
}

async function compiledStatus(status: Status, method: Method, found: FoundType, workspace: Workspace) {
  const { owner } = method;
  const copies = [method, ...method.overrides].filter(
    (copy) => copy.owner.path === owner.path && copy.owner.declaration.name === owner.declaration.name,
  );
  const offsets = copies.map(({ member }) => member.nameOffset);
  const own = asCompiled(status, owner.path, await branchesOf(owner.path, workspace), offsets);
  if (own.excludedBy || owner.declaration === found.declaration) return own;
  return asCompiled(own.status, found.path, await branchesOf(found.path, workspace), [found.declaration.span[0]]);
}
