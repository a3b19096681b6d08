import { multiplyCases } from '../../model/test.js';
import { contains, extentOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { argumentsOf, callsIn, isTest, type Loop, mayLeaveBefore, readLoop, routeTo } from './flow.js';
import { guardsIn } from './guards.js';
import { textOf } from './literals.js';
import { namedRows } from './names.js';
import type { Block, Row, Subtest } from './outline.js';
import { functionOf, isFunction, parametersOf, receiverType, resolve, type Scope } from './scope.js';

export interface BlockReader {
  scope: Scope;
  skipCalls: readonly string[];
  /** The functions being read, outermost first, so that recursion ends. */
  open: number[];
  /** How many more calls may be followed, since helpers that call helpers multiply. */
  budget: { calls: number };
}

/** The calls of helpers that lead from a block to a `Run`. */
interface Approach {
  loops: Loop[];
  conditional: boolean;
  /** False if the calls can't be counted. */
  regular: boolean;
  /** The outermost call of a helper. */
  site?: Node;
}

const runOrHelper = /\.Run\(|(?<![.\w])\w+\((?=(?:t|\w+\.T\(\))[,)]|["`])/g;

export function readBlock(body: Node, reader: BlockReader): Block {
  const subtests = subtestsIn(body, { loops: [], conditional: false, regular: true }, reader);
  const guards = guardsIn(body, reader.scope, reader.skipCalls);
  return { span: spanOf(body), guards, subtests, rows: ownRows(body, subtests, reader.scope) };
}

/** The rows that make no subtests: of plain loops, and a fuzz test's seeds. */
function ownRows(body: Node, subtests: Subtest[], scope: Scope): Row[] {
  const keyOf = ({ file, span }: Row) => `${file} ${span}`;
  const seen = new Set(
    subtests.flatMap(({ rows, named }) => [...rows, ...(named?.rows.map(({ row }) => row) ?? [])]).map(keyOf),
  );
  const isOwn = (loop: Node) => !subtests.some(({ block }) => contains(block.span, spanOf(loop)));
  const loops = /\brange\b/.test(body.text) ? body.descendantsOfType('for_statement').filter(isOwn) : [];
  const seeds = callsIn(body, /\bf\.Add\(/g, scope).filter(
    (call) => isTest(fieldOf(fieldOf(call, 'function'), 'operand'), scope) && routeTo(call, body).loops.length === 0,
  );
  const rows = loops.flatMap((loop) => rowsOf(readLoop(loop, { ...scope, rowsOnly: true })));
  const all = [...rows, ...seeds.map((seed): Row => ({ ...extentOf(seed), whole: spanOf(seed) }))];
  return [...new Map(all.map((row) => [keyOf(row), row]))].flatMap(([key, row]) => (seen.has(key) ? [] : [row]));
}

function rowsOf({ literal }: Loop): Row[] {
  return literal?.entries.map(({ row }) => row) ?? [];
}

function subtestsIn(body: Node, before: Approach, reader: BlockReader): Subtest[] {
  const { scope } = reader;
  const subtests: Subtest[] = [];
  if (reader.budget.calls <= 0) return subtests;
  let readUpTo = 0;
  for (const call of callsIn(body, runOrHelper, scope)) {
    const callee = fieldOf(call, 'function');
    if (!callee || call.startIndex < readUpTo || reader.budget.calls <= 0) continue;
    const helper = callee.type === 'identifier' ? functionOf(callee, scope) : undefined;
    if (helper ? !/\.Run\(|\(t[,)]/.test(helper.text) : !isRun(call, scope)) continue;
    if (isInNamedClosure(call, body)) continue;
    const approach = extend(before, call, body, scope);
    reader.budget.calls--;
    const found = helper ? followHelper(helper, call, approach, reader) : readRun(call, approach, reader);
    if (found.length > 0) readUpTo = call.endIndex;
    subtests.push(...found);
  }
  return subtests;
}

/** `t.Run(name, f)`, or a suite's `s.Run(name, func() {…})`. */
function isRun(call: Node, scope: Scope): boolean {
  const receiver = fieldOf(fieldOf(call, 'function'), 'operand');
  const [, callback, extra] = argumentsOf(call);
  if (!receiver || !callback || extra) return false;
  return isTest(receiver, scope) || (/^func\(\)/.test(callback.text) && receiverType(receiver, scope) !== undefined);
}

/** A function literal that is kept in a variable is read where it is called. */
function isInNamedClosure(call: Node, body: Node): boolean {
  for (let outer = call.parent; outer && outer.id !== body.id; outer = outer.parent) {
    if (isFunction(outer) && /^(short_var_declaration|var_spec)$/.test(outer.parent?.parent?.type ?? '')) return true;
  }
  return false;
}

function extend(before: Approach, call: Node, body: Node, scope: Scope): Approach {
  const { loops, branches, deferred } = routeTo(call, body);
  const outermost = loops.at(-1);
  const mayBePassed = outermost !== undefined && mayLeaveBefore(call.startIndex, outermost, scope, true);
  return {
    loops: [...before.loops, ...loops.map((loop) => readLoop(loop, scope))],
    conditional: before.conditional || branches.length > 0,
    regular: before.regular && !deferred && !mayBePassed,
    site: before.site,
  };
}

function followHelper(helper: Node, call: Node, approach: Approach, reader: BlockReader): Subtest[] {
  const body = fieldOf(helper, 'body');
  if (!body || reader.open.includes(helper.id)) return [];
  const passed = new Map(reader.scope.passed);
  const values = argumentsOf(call);
  parametersOf(fieldOf(helper, 'parameters')).forEach(({ name }, index) => {
    const value = values[index];
    if (name && value && name.parent?.type === 'parameter_declaration') passed.set(name.id, value);
  });
  const inner = { ...reader, scope: { ...reader.scope, passed }, open: [...reader.open, helper.id] };
  return subtestsIn(body, { ...approach, site: approach.site ?? call }, inner);
}

function readRun(call: Node, { loops, conditional, regular, site }: Approach, reader: BlockReader): Subtest[] {
  const { scope } = reader;
  const [name, callback] = argumentsOf(call);
  if (!name || !callback) return [];
  const block = readCallback(callback, reader);
  const naming = namedRows(name, loops, block.guards, scope);
  const repeating = loops.filter((loop) => loop !== naming?.loop);
  const times = multiplyCases(...repeating.map((loop) => loop.times));
  const nameAtSite = resolve(name, scope).node;
  // A helper that takes the name makes one subtest for each place that calls it.
  const place = site && contains(spanOf(site), spanOf(nameAtSite)) ? site : undefined;
  const inputs = place ? argumentsOf(place).filter((input) => !contains(spanOf(input), spanOf(nameAtSite))) : [];
  const value = textOf(name, scope);
  const subtest: Subtest = {
    ...extentOf(place ?? call),
    name: value ?? (place ? nameAtSite : name).text.replace(/\s+/g, ' '),
    isComputed: value === undefined,
    times: naming || (regular && !(conditional && loops.length > 0)) ? times : null,
    conditional,
    block,
    inputs: inputs.map(spanOf).filter((input) => !contains(input, block.span)),
    rows: repeating.flatMap(rowsOf),
    named: naming?.table,
  };
  return [subtest];
}

function readCallback(callback: Node, reader: BlockReader): Block {
  const target = functionOf(callback, reader.scope);
  const body = fieldOf(target, 'body');
  if (!target || !body || reader.open.includes(target.id)) {
    return { span: spanOf(callback), guards: [], subtests: [], rows: [] };
  }
  return readBlock(body, { ...reader, open: [...reader.open, target.id] });
}
