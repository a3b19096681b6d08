import { nestingOf } from '../../languages/jvm/classpath.js';
import { classpathOf } from '../../languages/jvm/languages.js';
import { isMainSource } from '../../languages/jvm/layout.js';
import { markersNamed } from '../../languages/jvm/markers.js';
import type { JvmOutline } from '../../languages/jvm/outline.js';
import { combineStatuses } from '../../model/test.js';
import { type Span, spanWithout } from '../../syntax/nodes.js';
import { placeMember, type TestDefinition } from '../definition.js';
import type { ClaimedFile, TestReader } from '../framework.js';
import type { MethodRules, TestClass, TestMethod } from './rules.js';
import { applySelection } from './selection.js';
import { statusOfClass, statusOfTest } from './status.js';
import { oneCase, textOf } from './tables.js';
import { isAnnotationTerm, withTerms } from './terms.js';
import { chainOf, nestedIn, standsAlone, testClassOf, testMethodsOf } from './test-classes.js';

/** A test takes an annotation or a supertype. The annotations of every Java file are no sign of one. */
const javaSign = /@(?!Override\b|SuppressWarnings\b|Deprecated\b)(?:[a-z]\w*\.)*[A-Z]|\b(?:extends|implements)\s/;
const kotlinSign = /@(?:[a-z]\w*\.)*[A-Z]|\b(?:class|object)\s[^{]{0,2000}:/;

/** Reads the tests that are methods of classes. */
export function methodReader(rules: MethodRules): TestReader<JvmOutline> {
  return {
    words: rules.guards?.map(({ name }) => name),
    considers: (path) => !isMainSource(path),
    mayFind: (text, path) => (path.endsWith('.java') ? javaSign : kotlinSign).test(text),
    read: async (file) => applySelection(await readMethods(file, rules), file),
    extension: { takes: isAnnotationTerm, with: (terms) => methodReader(withTerms(rules, terms)) },
  };
}

export async function readMethods(
  { path, outline, project }: ClaimedFile<JvmOutline>,
  rules: MethodRules,
): Promise<TestDefinition[]> {
  const tests: TestDefinition[] = [];
  for (const found of outline.types.map((declaration) => ({ path, declaration })).filter(standsAlone)) {
    tests.push(
      ...(await readClass(await testClassOf(found, rules, classpathOf(project)), nestingOf(found.declaration), rules)),
    );
  }
  return tests.sort((a, b) => a.line - b.line);
}

async function readClass(testClass: TestClass, suite: string[], rules: MethodRules): Promise<TestDefinition[]> {
  const tests: TestDefinition[] = [];
  const classStatus = await statusOfClass(testClass, rules);
  const chain = chainOf(testClass);
  const needs = [...new Set(chain.flatMap(({ lineage }) => lineage.classes.map(({ path }) => path)))];
  for (const test of testMethodsOf(testClass, rules)) {
    const { method, owner, marks } = test;
    const { status, statements } = await statusOfTest(test, testClass, rules);
    const { cases, rows } = (await rules.tableOf?.(test, testClass)) ?? oneCase;
    const title = titleOf(test, rules);
    const body = [...assertionsOf(test, rules), ...(method.body ? spanWithout(method.body, statements) : [])];
    tests.push({
      suite,
      name: method.name,
      ...(title !== undefined && { title }),
      ...placeOf(test, chain),
      status: combineStatuses(classStatus, status),
      cases,
      source: { file: owner.path, whole: method.span, body, rows },
      needs: [...needs, ...marks.filter(({ composed }) => composed).map(({ owner }) => owner.path)],
    });
  }
  for (const nested of await nestedIn(testClass, rules)) {
    tests.push(...(await readClass(nested, [...suite, nested.found.declaration.name], rules)));
  }
  return tests;
}

/** An inherited inner class may be written in another file, so the lines are those of the nearest class in this one. */
function placeOf({ method, owner }: TestMethod, chain: TestClass[]) {
  const listedIn = chain.at(-1)?.found.path;
  const runBy = chain.find(({ found }) => found.path === listedIn)?.found ?? owner;
  return placeMember(runBy, owner, method);
}

function titleOf({ markers }: TestMethod, { titles, tests, titleArgument }: MethodRules): string | undefined {
  if (titleArgument) return textOf(markersNamed(markers, tests)[0]?.arguments[titleArgument]);
  return textOf(markersNamed(markers, titles)[0]?.arguments.value);
}

function assertionsOf({ marks, owner }: TestMethod, { assertingArguments = [] }: MethodRules): Span[] {
  return marks
    .filter((mark) => mark.owner.path === owner.path)
    .flatMap((mark) => assertingArguments.flatMap((name) => mark.arguments[name] ?? []))
    .map(({ whole }) => whole);
}
