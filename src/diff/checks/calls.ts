import { type Chain, chainUpTo, type Link, loneName, type Routine, type Term } from '../../languages/checks/term.js';
import { claimsOfCondition } from './claim.js';
import { discards, noteRows, walkFailure } from './flow.js';
import { claimsOfChain, namesOf } from './recognise.js';
import { quote, substitute } from './text.js';
import { addChecks, callOf, type Flow, type Walk, walkBlock, walkTerm } from './walk.js';

const deepestHelper = 4;
const iterates = /^(?:for_?each\w*|each\w*|map|times|every|forAll|all)$/i;
const returnsValue = /\breturn +(?!expect|assert)\w/;
const ownReceiver = /^(?:self|this|static|s|suite|Self)$/;

export function walkChain(chain: Chain, outer: Flow, walk: Walk, isStatement: boolean): void {
  const { vocabulary } = walk;
  const names = namesOf(chain);
  const name = names.at(-1) ?? '';
  const helper = helperOf(chain, walk, isStatement);
  if (helper && follow(helper, chain, outer, walk, isStatement)) return;
  if (isStatement && vocabulary.failures(name)) {
    walkFailure(chain, outer, walk);
    return;
  }
  const swallower = swallowerIn(chain, names, walk);
  const flow = swallower ? { ...outer, silenced: outer.silenced ?? `is swallowed by ${quote(swallower)}` } : outer;
  const claims = claimsOfChain(chain, vocabulary, isStatement);
  if (claims) addChecks(claims, chain.text, flow, walk);
  else if (!names.some(vocabulary.inert)) noteCalls(chain, flow, walk, isStatement);
  else if (flow.condition && isStatement) {
    const idle = claimsOfCondition(flow.condition.term, !flow.condition.holds);
    addChecks(
      idle.map((claim) => ({ ...claim, strength: 'none' })),
      chain.text,
      flow,
      walk,
    );
  }
  if (chain.head) walkTerm(chain.head, flow, walk);
  const checksBefore = walk.checks.length;
  const loop = chain.links.findIndex((link) => iterates.test(link.name));
  for (const [index, link] of chain.links.entries()) {
    for (const arg of link.args ?? []) walkArgument(arg, { ...flow, looped: flow.looped || index === loop }, walk);
  }
  if (loop >= 0 && walk.checks.length > checksBefore) noteRows(chainUpTo(chain, loop), walk);
}

/** A function that is passed on by name runs too. */
function walkArgument(arg: Term, flow: Flow, walk: Walk): void {
  const referenced = /^[\w.]*::(\w+)$/.exec(arg.text)?.[1];
  if (referenced && arg.kind !== 'chain') walk.calls.push(callOf(referenced, arg.text, false, flow, walk));
  const routine = arg.kind === 'chain' && loneName(arg) ? helperOf(arg, walk, true) : undefined;
  if (!routine || arg.kind !== 'chain' || !follow(routine, arg, flow, walk, false)) walkTerm(arg, flow, walk);
}

function noteCalls(chain: Chain, flow: Flow, walk: Walk, isStatement: boolean): void {
  if (flow.silenced) return;
  for (const link of chain.links) {
    const isLast = link === chain.links.at(-1);
    if (link.args || (isLast && isStatement))
      walk.calls.push(callOf(link.name, chain.text, isStatement && isLast, flow, walk));
  }
}

function swallowerIn(chain: Chain, names: string[], walk: Walk): string | undefined {
  const last = chain.links.at(-1);
  if (walk.vocabulary.swallowers(names.at(-1) ?? '') && !last?.args?.some(isNarrowException)) return last?.name;
  const [handler] = last?.name === 'catch' ? (last.args ?? []) : [];
  const isIdle =
    handler?.kind === 'routine' ? discards(handler.parts, walk) : /^console\.|noop$/.test(handler?.text ?? '');
  return isIdle ? `.catch(${handler?.text})` : undefined;
}

function isNarrowException({ kind, text }: Term): boolean {
  return kind === 'chain' && !/Assert|^(?:Base)?Exception$/.test(text);
}

/** The same-file function that a chain starts by calling. Without brackets only a statement is a call. */
function helperOf({ head, links }: Chain, walk: Walk, isStatement: boolean): Routine | undefined {
  const [first, second] = links;
  const link = first && !first.args && ownReceiver.test(first.name) ? second : first;
  if (head || !link || link !== links.at(-1) || !(link.args || isStatement)) return undefined;
  const found = walk.locals.get(link.name) ?? walk.lookup(link.name, link.args?.length);
  return found?.kind === 'routine' ? found : undefined;
}

/** Reads a helper as if it were written at its call. False if that would go too deep. */
function follow(helper: Routine, chain: Chain, flow: Flow, walk: Walk, isStatement: boolean): boolean {
  const link = chain.links.at(-1);
  if (!link || flow.helpers.includes(helper) || flow.helpers.length >= deepestHelper || walk.budget-- <= 0)
    return false;
  walk.uncalled.delete(helper);
  if (!walk.sources.includes(helper.text)) walk.sources.push(helper.text);
  for (const arg of link.args ?? []) walkArgument(arg, flow, walk);
  const via = flow.via ?? {
    ...callOf(link.name, chain.text, isStatement, flow, walk),
    returns: returnsValue.test(helper.text),
  };
  const { step } = walk;
  const inside = {
    ...flow,
    condition: undefined,
    attempt: undefined,
    via,
    helpers: [...flow.helpers, helper],
    parameters: argumentsOf(helper, link, flow),
    closures: 0,
  };
  walkBlock(helper.parts, inside, walk);
  walk.step = step;
  return true;
}

function argumentsOf({ parameters }: Routine, { args = [] }: Link, flow: Flow): Map<string, string> {
  const values = new Map<string, string>();
  args.forEach(({ text }, index) => {
    const [, keyword, value = text] = /^(\w+)=(?![=>])([\s\S]*)/.exec(text) ?? [];
    const name = keyword ?? parameters[index];
    if (name) values.set(name, substitute(value.replace(/^[$&]/, ''), flow.parameters));
  });
  return values;
}
