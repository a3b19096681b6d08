import type { Vocabulary } from '../../frameworks/assertions/library.js';
import type { Binding, Chain, Routine, Term } from '../../languages/checks/term.js';
import { walkChain } from './calls.js';
import { type Call, type Circumstances, checkOf, type Reading } from './check.js';
import type { Claim } from './claim.js';
import { walkAttempt, walkBranch, walkFailure, walkLoop, withFailuresInside } from './flow.js';
import { namesOf } from './recognise.js';
import { mentions, plain, quote, substitute } from './text.js';

/** Finds what a name stands for outside the test, in the same file. */
export type Lookup = (name: string, arity?: number) => Term | undefined;

/** One test being read. */
export interface Walk extends Reading {
  vocabulary: Vocabulary;
  lookup: Lookup;
  locals: Map<string, Term>;
  variables: Map<string, string>;
  aliases: Map<string, string>;
  /** The routines that the test defines and has not called yet. */
  uncalled: Map<Routine, Flow>;
  step: string;
  /** How many more helper calls are followed. It bounds the work for helpers that call each other. */
  budget: number;
}

/** What holds at one place of a test. */
export interface Flow extends Omit<Circumstances, 'step'> {
  /** The innermost condition, which a failure here is the opposite of. */
  condition?: { term: Term; holds: boolean };
  /** Whether this is the body of a `try`, or a handler. */
  attempt?: 'body' | 'handler';
  /** The exception types of the `try` that this is the body of. */
  caught?: Term[];
  /** How many closures deep, the test's own included. */
  closures: number;
  helpers: Routine[];
  parameters: ReadonlyMap<string, string>;
}

export function readTerms(terms: Term[], source: string, vocabulary: Vocabulary, lookup: Lookup): Reading {
  const reading: Reading = { checks: [], calls: [], steps: new Set(), rows: [], hiddenTables: [], sources: [source] };
  const names = { locals: new Map(), variables: new Map(), aliases: new Map(), uncalled: new Map() };
  const walk: Walk = { ...reading, ...names, vocabulary, lookup, step: '', budget: 500 };
  const statements = terms.flatMap((term) => (term.kind === 'routine' ? term.parts : [term]));
  walkBlock(statements, { guards: [], arms: [], looped: false, closures: 0, helpers: [], parameters: new Map() }, walk);
  for (const [routine, flow] of walk.uncalled) {
    const isUsed = !routine.name || mentions(source.replace(routine.name, ''), routine.name) || source.includes('@');
    const silenced = isUsed ? flow.silenced : `is in ${quote(routine.name ?? '')}, which nothing calls`;
    walkBlock(routine.parts, { ...flow, silenced, closures: flow.closures + 1 }, walk);
  }
  return reading;
}

/** Walks statements, and returns what holds after them. */
export function walkBlock(statements: Term[], start: Flow, walk: Walk): Flow {
  let flow = start;
  for (const statement of withFailuresInside(statements, walk)) {
    const checksBefore = walk.checks.length;
    flow = walkTerm(statement, flow, walk, true);
    const isStep = walk.checks.length === checksBefore && /^(?:chain|binding|operation|other)$/.test(statement.kind);
    if (!isStep || flow.silenced) continue;
    if (statement.kind !== 'binding') walk.aliases.clear();
    walk.step = plain(statement.text);
    walk.steps.add(walk.step);
  }
  return flow;
}

export function walkTerm(term: Term, flow: Flow, walk: Walk, isStatement = false): Flow {
  switch (term.kind) {
    case 'chain':
      walkChain(term, flow, walk, isStatement);
      return isStatement && walk.vocabulary.exits(namesOf(term).at(-1) ?? '') ? leftBy(term, flow) : flow;
    case 'block':
      return walkBlock(term.parts, flow, walk);
    case 'branch':
      return walkBranch(term, flow, walk);
    case 'loop':
      walkLoop(term, flow, walk);
      return flow;
    case 'attempt':
      walkAttempt(term, flow, walk);
      return flow;
    case 'binding':
      walkBinding(term, flow, walk);
      return flow;
    case 'routine':
      if (term.name && isStatement) define(term.name, term, flow, walk);
      else walkClosure(term, flow, walk);
      return flow;
    case 'exit':
      for (const part of term.parts) walkTerm(part, flow, walk, !term.throws);
      if (term.throws) walkFailure(term, flow, walk);
      return leftBy(term, flow);
    case 'literal':
      return flow;
    default: {
      const comparison = comparisonOf(term);
      for (const part of comparison ? [comparison] : term.parts) walkTerm(part, flow, walk, comparison !== undefined);
      return flow;
    }
  }
}

/** It runs at some later time, when what a variable was given may no longer be so. */
function walkClosure({ parts }: Routine, flow: Flow, walk: Walk): void {
  walk.aliases.clear();
  walkBlock(parts, { ...flow, condition: undefined, attempt: undefined, closures: flow.closures + 1 }, walk);
}

function leftBy(exit: Term, flow: Flow): Flow {
  return { ...flow, silenced: flow.silenced ?? `is unreachable after ${quote(exit.text.replace(/;$/, ''))}` };
}

/** `total.should == 3` reads as `total.should.eq(3)`. */
function comparisonOf(term: Term): Chain | undefined {
  const [left, right] = term.kind === 'operation' ? term.parts : [];
  if (term.kind !== 'operation' || left?.kind !== 'chain' || !right || !/^should/.test(left.links.at(-1)?.name ?? ''))
    return undefined;
  const link = { name: term.operator === '==' ? 'eq' : 'between', args: [right], end: term.start + term.text.length };
  return { ...left, text: term.text, links: [...left.links, link] };
}

function walkBinding({ names, value }: Binding, flow: Flow, walk: Walk): void {
  const [name] = names;
  if (name && value.kind === 'routine') {
    define(name, { ...value, name }, flow, walk);
    return;
  }
  walkTerm(value, flow, walk);
  // A call may change what an earlier one would answer.
  if (value.text.includes('(')) walk.aliases.clear();
  const origin = substitute(plain(substitute(value.text, flow.parameters)), walk.variables);
  for (const one of names) {
    walk.locals.set(one, value);
    walk.variables.set(one, origin);
    walk.aliases.delete(one);
  }
  if (name && names.length === 1 && value.kind === 'chain') walk.aliases.set(name, plain(value.text));
}

function define(name: string, routine: Routine, flow: Flow, walk: Walk): void {
  walk.locals.set(name, routine);
  walk.uncalled.set(routine, { ...flow, condition: undefined });
}

export function addChecks(claims: Claim[], written: string, flow: Flow, walk: Walk): void {
  const { silenced, guards, arms, looped, failure, via, parameters } = flow;
  const circumstances = { silenced, guards, arms, looped, failure, via, step: walk.step };
  const names = { parameters, variables: walk.variables, aliases: walk.aliases };
  for (const claim of claims) walk.checks.push(checkOf(claim, written, circumstances, names, walk.vocabulary));
}

export function callOf(name: string, written: string, isStatement: boolean, flow: Flow, walk: Walk): Call {
  return { name, written: substitute(written, flow.parameters), isStatement, step: walk.step };
}
