import { childrenOf, type Node, nodesBetween } from '../../syntax/nodes.js';
import { callOf } from './expressions.js';
import type { Expression, Use } from './outline.js';

const functions = new Set(['lambda_literal', 'function_declaration']);
/** What can stand between a body and a call without making the call depend on anything. */
const plainSteps = new Set(['statements', 'try_expression', 'await_expression', 'control_transfer_statement']);
/** The labels of the arguments that make a call take effect only sometimes. */
const qualifiers = new Set(['when', 'isIntermittent', 'enabled', 'strict', 'options']);

/** Where a body calls one of the words. A word may be written with its module before it. */
export function usesIn(body: Node | undefined, text: string, words: readonly string[]): Use[] {
  if (!body) return [];
  const written = text.slice(body.startIndex, body.endIndex);
  if (!words.some((word) => written.includes(word))) return [];
  return body.descendantsOfType('call_expression').flatMap((node) => {
    const callee = `.${node.firstChild?.text.replace(/^(?:(?:try|await)\s+)+/, '')}`;
    const word = words.find((candidate) => callee.endsWith(`.${candidate}`));
    const steps = word ? nodesBetween(node, body) : [];
    if (!word || steps.some(({ type, text }) => functions.has(type) || /^try\?/.test(text))) return [];
    // An error that is made but not thrown does nothing.
    if (steps[0]?.type === 'property_declaration' || steps[0]?.type === 'value_argument') return [];
    const call = callOf(node);
    const first = call.kind === 'call' ? call.arguments[0]?.value : undefined;
    const literal = first?.kind === 'name' && ['true', 'false'].includes(first.name) ? first.name : undefined;
    const isAlone = childrenOf(steps.at(-1)).length === 1;
    // As in `withKnownIssue { … } when: { … }`.
    const isQualified =
      node.lastChild?.children.some(({ text }) => text === 'when') ||
      labelsOf(call).some((label) => qualifiers.has(label));
    return {
      word,
      offset: node.startIndex,
      certain: !isQualified && steps.every(({ type }) => plainSteps.has(type)) && !returnsBefore(node, body),
      condition: literal === undefined ? undefined : literal === 'true',
      wraps: call.kind === 'call' && call.hasClosure ? (isAlone ? 'all' : 'part') : undefined,
    };
  });
}

function labelsOf(call: Expression): string[] {
  return call.kind === 'call' ? call.arguments.flatMap(({ label }) => label ?? []) : [];
}

function returnsBefore(node: Node, body: Node): boolean {
  return body
    .descendantsOfType('control_transfer_statement')
    .filter((exit) => exit.startIndex < node.startIndex && exit.firstChild?.type === 'return')
    .some((exit) => !nodesBetween(exit, body).some(({ type }) => functions.has(type)));
}
