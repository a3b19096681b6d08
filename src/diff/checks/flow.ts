import { anyException, failedAssertion } from '../../frameworks/assertions/words.js';
import {
  type Attempt,
  type Branch,
  type Handler,
  type Loop,
  loneName,
  type Term,
} from '../../languages/checks/term.js';
import { type Claim, claimsOfCondition, constantOf } from './claim.js';
import { namesOf } from './recognise.js';
import { plain, quote, wordsOf } from './text.js';
import { addChecks, callOf, type Flow, type Walk, walkBlock, walkTerm } from './walk.js';

/** Walks both arms, and returns what holds after them: an arm that leaves guards all that follows. */
export function walkBranch({ condition, whenTrue, whenFalse }: Branch, flow: Flow, walk: Walk): Flow {
  const checksBefore = walk.checks.length;
  walkTerm(condition, flow, walk);
  const isAsserted = walk.checks.length > checksBefore;
  const bound = walk.locals.get(loneName(condition) ?? '');
  const constant =
    constantOf(condition) ?? (bound && isNeverReassigned(condition, walk) ? constantOf(bound) : undefined);
  const guards = isAsserted || constant !== undefined ? flow.guards : [...flow.guards, condition.text];
  const [yes, no] = [true, false].map((holds) => {
    const dead = constant === !holds ? `is unreachable under ${quote(`if ${condition.text}`)}` : undefined;
    const arms = [...flow.arms, { condition: condition.text, holds }];
    const start = { ...flow, guards, arms, silenced: flow.silenced ?? dead, condition: { term: condition, holds } };
    const count = walk.checks.length;
    const { silenced } = walkBlock(holds ? whenTrue : whenFalse, start, walk);
    return { silenced, fails: walk.checks.slice(count).some(({ strength }) => strength !== 'none') };
  });
  if (!yes || !no || flow.silenced) return flow;
  if (constant !== undefined) return { ...flow, silenced: (constant ? yes : no).silenced };
  if (yes.silenced && no.silenced) return { ...flow, silenced: yes.silenced };
  return [yes, no].some(({ silenced, fails }) => silenced && !fails) ? { ...flow, guards } : flow;
}

function isNeverReassigned({ text }: Term, { sources }: Walk): boolean {
  return wordsOf(sources.join(' ')).filter((word) => word === text).length === 2;
}

export function walkLoop({ header, parts }: Loop, flow: Flow, walk: Walk): void {
  for (const term of header) walkTerm(term, flow, walk);
  const over = header.at(-1);
  const isIdle = over && header.length === 1 ? constantOf(over) === false : /^(?:\[\]|\(\))$/.test(over?.text ?? '');
  const silenced = flow.silenced ?? (isIdle ? `is in a loop over ${quote(over?.text ?? '')}` : undefined);
  const checksBefore = walk.checks.length;
  walkBlock(parts, { ...flow, silenced, looped: true, condition: undefined }, walk);
  if (walk.checks.length > checksBefore) noteRows(over, walk);
}

/** Notes the items of what a loop goes over, if that is a literal list or a name for one. */
export function noteRows(over: Term | undefined, walk: Walk): void {
  const known = walk.rows.length;
  addRows(over, walk, 0);
  if (over?.kind === 'chain' && walk.rows.length === known) walk.hiddenTables.push(over.text);
}

function addRows(over: Term | undefined, walk: Walk, depth: number): void {
  if (over?.kind === 'list') {
    for (const { text } of over.parts) walk.rows.push(text);
  }
  if (over?.kind !== 'chain' || depth > 3) return;
  const [first] = over.links;
  const last = over.links.at(-1);
  if (last?.args && /^(?:(?:list|set|array|map)Of|asList|of)$/.test(last.name)) {
    addRows({ ...over, kind: 'list', parts: last.args }, walk, depth);
  } else if (last?.args?.length) {
    if (/^(?:enumerate|entries|sorted)$/.test(last.name)) addRows(last.args[0], walk, depth + 1);
  } else if (first) {
    const table = over.head ?? walk.locals.get(first.name) ?? walk.lookup(first.name);
    if (table?.kind === 'list') walk.sources.push(table.text);
    addRows(table, walk, depth + 1);
  }
}

const skips = /^(?:raise|throw)\s+(?:new\s+)?[\w.]*(?:Skip|AssumptionViolated|TestAborted)/;

/** A failure that is reached only under a condition checks the opposite of that condition. */
export function walkFailure(failure: Term, flow: Flow, walk: Walk): void {
  const { condition, attempt, caught = [] } = flow;
  const isThrown = failure.kind === 'exit' || /^(?:raise|panic\()/.test(failure.text);
  if (isThrown && skips.test(failure.text)) return;
  // A closure that throws is more often a stub than a check.
  if (isThrown && (flow.closures > 0 || !(condition || attempt === 'body'))) {
    walk.calls.push(
      callOf(condition || failedAssertion.test(failure.text) ? 'assert' : 'throw', failure.text, true, flow, walk),
    );
    return;
  }
  if (condition) {
    const claims = claimsOfCondition(condition.term, !condition.holds);
    const written = `${condition.holds ? 'if' : 'unless'} ${condition.term.text} … ${failure.text}`;
    const guards = flow.guards.filter((guard) => guard !== condition.term.text);
    addChecks(claims, written, { ...flow, guards, arms: flow.arms.slice(0, -1), failure: failure.text }, walk);
  } else if (attempt || flow.closures > 0 || flow.guards.length > 0 || flow.via) {
    const sense = attempt || flow.closures > 0 ? 'throws' : 'unknown';
    const claim: Claim = {
      sense,
      negated: attempt !== 'body' && sense === 'throws',
      expected: attempt === 'body' ? caught : [],
    };
    addChecks([claim], failure.text, flow, walk);
  } else walk.calls.push(callOf('assert', failure.text, true, flow, walk));
}

export function walkAttempt({ parts, handlers, failsAfter }: Attempt, flow: Flow, walk: Walk): void {
  const expectsThrow = endsInFailure(parts, walk);
  const swallower = failsAfter
    ? undefined
    : handlers.find((handler) => hidesFailures(handler, expectsThrow) && discards(handler.parts, walk));
  const silenced = flow.silenced ?? (swallower && `is swallowed by ${quote(swallower.heading)}`);
  const caught = handlers.flatMap(typesOf).map((text): Term => ({ kind: 'other', parts: [], text, start: 0 }));
  const inside: Flow =
    handlers.length > 0 ? { ...flow, silenced, condition: undefined, attempt: 'body', caught } : flow;
  walkBlock(parts, inside, walk);
  for (const handler of handlers) {
    const guards = expectsThrow ? flow.guards : [...flow.guards, handler.heading];
    walkBlock(handler.parts, { ...flow, guards, condition: undefined, attempt: 'handler' }, walk);
  }
}

/** `try { f(); } catch (E e) { return; } fail();` says the same as with the failure inside the `try`. */
export function withFailuresInside(statements: Term[], walk: Walk): Term[] {
  const [last, failure] = statements.slice(-2);
  const attempt = last?.kind === 'block' && last.parts.length === 1 ? last.parts[0] : last;
  if (attempt?.kind !== 'attempt' || !failure || !endsInFailure([failure], walk)) return statements;
  if (!attempt.handlers.every(({ parts }) => endsInReturn(parts))) return statements;
  return [...statements.slice(0, -2), { ...attempt, parts: [...attempt.parts, failure], failsAfter: true }];
}

function endsInReturn(statements: Term[]): boolean {
  const last = statements.at(-1);
  return last?.kind === 'block' ? endsInReturn(last.parts) : last?.kind === 'exit' && !last.throws;
}

function typesOf({ heading }: Handler): string[] {
  return heading.match(/\b(?:[A-Z]\w*(?:(?:\.|::|\\)\w+)*|std::\w+)/g) ?? [];
}

/** `try { f(); fail(); } catch (Exception e) {}` expects an exception, unless the handler also takes the failure. */
function hidesFailures(handler: Handler, expectsThrow: boolean): boolean {
  const types = typesOf(handler);
  if (types.some((type) => failedAssertion.test(type) || type === 'Throwable')) return true;
  return !expectsThrow && (types.length === 0 || types.some((type) => anyException.test(type)));
}

function endsInFailure(statements: Term[], walk: Walk): boolean {
  const last = statements.at(-1);
  if (last?.kind === 'block') return endsInFailure(last.parts, walk);
  if (last?.kind === 'chain')
    return walk.vocabulary.failures(namesOf(last).at(-1) ?? '') || /^assert(?:True\()?false/i.test(plain(last.text));
  return last?.kind === 'exit' && last.throws;
}

/** Whether a handler does nothing with what it caught, or only prints it. */
export function discards(statements: Term[], walk: Walk): boolean {
  return statements.every((statement) => {
    if (statement.kind === 'block') return discards(statement.parts, walk);
    if (statement.kind === 'exit') return !statement.throws && discards(statement.parts, walk);
    if (statement.kind !== 'chain')
      return statement.kind === 'literal' || /^(?:\{\s*\}|(?:std::)?c(?:out|err)\b)/.test(statement.text);
    return /^(?:pass|_|done\(\))$/.test(statement.text) || namesOf(statement).some(walk.vocabulary.inert);
  });
}
