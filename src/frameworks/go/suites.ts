import { go } from '../../languages/go/index.js';
import type { GoFunction, GoOutline, GoType } from '../../languages/go/outline.js';
import { type FoundClass, type Hierarchy, lineageOf, membersOf } from '../../languages/inheritance.js';
import { combineStatuses, type Status } from '../../model/test.js';
import { placeMember, type TestDefinition } from '../definition.js';
import { standingOf } from './constraints.js';
import { defineFunction } from './definitions.js';
import { type GoFile, helperSkips, siblingsOf, statusOf } from './package.js';
import type { GoVocabulary } from './vocabulary.js';

/** A struct's declaration, or the methods that another file gives it. */
type Part = GoType & { methods: GoFunction[] };

/** The tests of testify suites: the methods written in this file, and those that its structs take from others. */
export async function suiteTests(file: GoFile, vocabulary: GoVocabulary): Promise<TestDefinition[]> {
  const { outline } = file;
  const names = new Set([
    ...outline.types.filter(({ embeds }) => embeds.length > 0).map(({ name }) => name),
    ...outline.functions.flatMap((fn) => (fn.receiver && isSuiteTest(fn) ? [fn.receiver] : [])),
  ]);
  if (names.size === 0) return [];
  const files = await suiteFiles(file);
  const found = await Promise.all([...names].map((name) => testsOfSuite(name, file, files, vocabulary)));
  return found.flat();
}

function isSuiteTest({ name, parameters }: GoFunction): boolean {
  return name.startsWith('Test') && parameters.length === 0;
}

async function suiteFiles(file: GoFile): Promise<GoFile[]> {
  const { project } = file;
  const siblings = (await siblingsOf(file)).filter(({ hasSuites, path }) => hasSuites || path === file.path);
  const files = siblings.map(async ({ path }) => {
    const outline: GoOutline | undefined = path === file.path ? file.outline : await project.outline(go, path);
    return outline ? [{ path, outline, project }] : [];
  });
  return (await Promise.all(files)).flat();
}

function partsOf(name: string, files: GoFile[]): FoundClass<Part>[] {
  return files.flatMap(({ path, outline }) => {
    const methods = outline.functions.filter(({ receiver }) => receiver === name);
    const type = outline.types.find((type) => type.name === name);
    const extent = type ?? methods[0];
    return extent ? [{ path, declaration: { ...extent, name, embeds: type?.embeds ?? [], methods } }] : [];
  });
}

function hierarchyOf(files: GoFile[]): Hierarchy<Part, GoFunction> {
  return {
    parents: async ({ declaration }) => declaration.embeds.map((name) => partsOf(name, files)[0] ?? name),
    parts: async ({ declaration }) => partsOf(declaration.name, files),
    members: ({ methods }) => methods,
    key: ({ name }) => name,
  };
}

async function testsOfSuite(name: string, file: GoFile, files: GoFile[], vocabulary: GoVocabulary) {
  const [here] = partsOf(name, [file]);
  if (!here) return [];
  const hierarchy = hierarchyOf(files);
  const lineage = await lineageOf(here, hierarchy);
  const members = membersOf(lineage, hierarchy);
  const runs = await runsOf(name, files, vocabulary);
  const isBase = files.some(({ outline }) => outline.types.some(({ embeds }) => embeds.includes(name)));
  const isSuite = lineage.external.some((base) => vocabulary.suiteBases.includes(base) || base.endsWith('Suite'));
  if (runs.length === 0 && (isBase || !isSuite)) return [];

  const skipsIn = (path: string) => helperSkips(files.find((other) => other.path === path) ?? file, vocabulary);
  const hooks = members
    .filter(({ member }) => vocabulary.suiteHooks.includes(member.name))
    .map(async ({ member, owner }) => statusOf(member.block, await skipsIn(owner.path)));
  const isIdle = runs.length === 0 && !(await isInstantiated(name, file));
  const status = combineStatuses(overall(runs), ...(await Promise.all(hooks)), isIdle ? 'excluded' : undefined);
  const excludedBy = { file: file.path, line: here.declaration.line, reason: `no suite.Run runs ${name}` };
  const declaresType = file.outline.types.some((type) => type.name === name);
  const needs = files.map(({ path }) => path);
  const tests: TestDefinition[] = [];
  for (const { member, owner } of members) {
    const isOwn = owner.declaration.name === name;
    if (!isSuiteTest(member) || !(isOwn ? owner.path === file.path : declaresType)) continue;
    // A suite that is run twice, or by the project's own code, is often run in a loop.
    const cases = runs.length === 1 || isIdle ? 1 : null;
    const parent = { file: owner.path, skipOf: await skipsIn(owner.path), suite: [name], status, cases };
    for (const test of defineFunction(member, parent)) {
      const place = placeMember(here, owner, { ...test, span: test.source.whole });
      tests.push({ ...test, ...place, needs, ...(status === 'excluded' && { excludedBy }) });
    }
  }
  return tests;
}

/** The status of each function that hands the suite to `suite.Run`. */
async function runsOf(name: string, files: GoFile[], vocabulary: GoVocabulary): Promise<Status[]> {
  const makers = files.flatMap(({ outline }) => outline.functions.filter(({ result }) => result === name));
  const isOurs = (made: string) => made === name || makers.some((maker) => maker.name === made);
  const runs = files.flatMap((file) =>
    file.outline.functions.flatMap(({ suites, block }) =>
      suites.filter(isOurs).map(async () => {
        const { status } = await standingOf(file.path, file.outline, file.project);
        return combineStatuses(status, statusOf(block, await helperSkips(file, vocabulary)));
      }),
    ),
  );
  return Promise.all(runs);
}

function overall(runs: Status[]): Status | undefined {
  return (['active', 'conditional', 'skipped', 'excluded'] as const).find((status) => runs.includes(status));
}

/** A suite that the package makes may get to `suite.Run` by ways that can't be followed. */
async function isInstantiated(name: string, file: GoFile): Promise<boolean> {
  const instance = new RegExp(`new\\(${name}\\b|\\b${name}(?:\\[[^\\]\\n]*\\])?\\{|\\bvar \\w+ ${name}\\b`);
  const texts = await Promise.all((await siblingsOf(file)).map(({ path }) => file.project.peek(path)));
  return texts.some((text = '') => instance.test(text.replace(/^[ \t]*\/\/.*/gm, '')));
}
