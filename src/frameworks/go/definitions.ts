import type { Block, GoFunction, Guard, NamedRow, Row, Subtest } from '../../languages/go/outline.js';
import { combineStatuses, multiplyCases, type Status } from '../../model/test.js';
import { contains, type Span, spanWithout } from '../../syntax/nodes.js';
import type { Excerpt, TestDefinition } from '../definition.js';
import { statusOf } from './package.js';
import type { SkipOf } from './vocabulary.js';

/** What a test takes from the tests around it. */
export interface Parent {
  /** Where the code is written. */
  file: string;
  skipOf: SkipOf;
  suite: string[];
  status: Status;
  cases: number | null;
}

/** A test function or suite method, followed by its subtests. */
export function defineFunction(fn: GoFunction, parent: Parent): TestDefinition[] {
  const { name, line, endLine, span, block, output = [] } = fn;
  const { file, suite, cases, skipOf } = parent;
  // The output comment is what an example asserts, so it counts although it is a comment.
  const comment = output.map(([start, end]): Span => [start - 2, end]);
  const body = [...spanWithout(block.span, [...cutsOf(block, skipOf), ...comment]), ...output];
  const status = combineStatuses(parent.status, statusOf(block, skipOf));
  const source = { file, whole: span, body, rows: excerptsOf(block.rows, file) };
  return [{ suite, name, line, endLine, status, cases, source }, ...defineSubtests(block, name, parent)];
}

function defineSubtests(block: Block, name: string, parent: Parent): TestDefinition[] {
  return block.subtests.flatMap((subtest) => {
    const isLater = (guard: Guard) => contains(block.span, subtest.span) && guard.span[0] >= subtest.span[0];
    const inherited = statusOf(
      { guards: block.guards.filter((guard) => !isLater(guard) && !guard.field) },
      parent.skipOf,
    );
    const status = combineStatuses(parent.status, inherited, subtest.conditional ? 'conditional' : undefined);
    const cases = multiplyCases(parent.cases, subtest.times);
    return defineSubtest(subtest, { ...parent, suite: [...parent.suite, name], status, cases });
  });
}

function defineSubtest(subtest: Subtest, parent: Parent): TestDefinition[] {
  const { name, line, endLine, span, block, inputs, named, isComputed } = subtest;
  const { file, suite, cases, skipOf } = parent;
  const body = [...inputs, ...spanWithout(block.span, callbackCuts(subtest, skipOf))];
  const status = combineStatuses(parent.status, statusOf(block, skipOf));
  const source = { file, whole: span, body, rows: excerptsOf([...subtest.rows, ...block.rows], file) };
  const test: TestDefinition = { suite, name, isComputed, line, endLine, status, cases, source };
  if (!named) return [test, ...defineSubtests(block, name, parent)];

  const rows = named.rows.map((row) => defineRow(row, test, subtest, parent));
  const rest = named.open ? [{ ...test, cases: null }] : [];
  const times = named.open ? null : named.rows.length;
  return [...rows, ...rest, ...defineSubtests(block, name, { ...parent, cases: multiplyCases(cases, times) })];
}

/** `shared` is the subtest as if no row named it. */
function defineRow(named: NamedRow, shared: TestDefinition, { block }: Subtest, parent: Parent): TestDefinition {
  const { row, name = shared.name, nameSpan, skips } = named;
  const guards = block.guards.flatMap((guard) => {
    if (guard.field === undefined) return [guard];
    return Object.hasOwn(skips, guard.field) ? [{ ...guard, certain: skips[guard.field] === true }] : [];
  });
  const status = combineStatuses(parent.status, statusOf({ guards }, parent.skipOf));
  const { source } = shared;
  const { file } = row;
  const isComputed = named.name === undefined;
  if (file !== undefined) {
    const rows = [...(source.rows ?? []), { file, span: row.span }];
    return { ...shared, name, isComputed, status, source: { ...source, rows } };
  }
  const { line, endLine, whole } = row;
  const values = spanWithout(row.span, nameSpan ? [nameSpan] : []);
  return {
    ...shared,
    name,
    isComputed,
    status,
    line,
    endLine,
    source: { ...source, whole, body: [...values, ...source.body] },
  };
}

/**
 * What a block's body leaves out, beyond the subtests that the diff takes out by itself: its skips,
 * the rows that its subtests list, and the callback that rows share.
 */
function cutsOf({ guards, subtests }: Block, skipOf: SkipOf): Span[] {
  const markers = guards.filter(({ callee }) => callee === undefined || (/skip/i.test(callee) && skipOf(callee)));
  const ofSubtests = subtests.flatMap((subtest) => [
    ...subtest.rows.flatMap(({ file, whole }) => (file === undefined ? [whole] : [])),
    ...(subtest.named ? [subtest.block.span] : []),
  ]);
  return [...markers.map(({ span }) => span), ...ofSubtests];
}

/** What rows share is listed once, under the name as written, so the diff can't tell that it lies in each row's test. */
function callbackCuts({ block, named }: Subtest, skipOf: SkipOf): Span[] {
  return [...cutsOf(block, skipOf), ...(named ? block.subtests.map(({ span }) => span) : [])];
}

function excerptsOf(rows: Row[], file: string): Excerpt[] {
  return rows.map((row) => ({ file: row.file ?? file, span: row.span }));
}
