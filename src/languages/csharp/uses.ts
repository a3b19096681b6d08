import { childrenOf, fieldOf, type Node, nodesBetween } from '../../syntax/nodes.js';
import { lastSegment, stringOf } from './expressions.js';
import type { Use } from './outline.js';

const functions = new Set(['lambda_expression', 'anonymous_method_expression', 'local_function_statement']);
/** What can stand between a body and an expression without making the expression depend on anything. */
const plainSteps = new Set([
  'block',
  'expression_statement',
  'throw_statement',
  'throw_expression',
  'using_statement',
  'await_expression',
]);
const usingNodes = ['invocation_expression', 'object_creation_expression', 'assignment_expression'];

/** Where a body calls, throws or assigns to one of the words. A word may be written with a qualifier before it. */
export function usesIn(body: Node | undefined, text: string, words: readonly string[]): Use[] {
  if (!body) return [];
  const written = text.slice(body.startIndex, body.endIndex);
  if (!words.some((word) => written.includes(word))) return [];
  return body.descendantsOfType(usingNodes).flatMap((node) => {
    const name = `.${nameUsedBy(node)}`;
    const word = words.find((candidate) => name.endsWith(`.${candidate}`));
    if (!word) return [];
    const steps = nodesBetween(node, body);
    if (steps.some(({ type }) => functions.has(type))) return [];
    const isReached = steps.every(({ type }) => plainSteps.has(type)) && !returnsBefore(node, body);
    const isDefinite = node.type !== 'assignment_expression' || isText(fieldOf(node, 'right'));
    const first = childrenOf(fieldOf(node, 'arguments'))[0]?.text;
    const condition = first === 'true' || first === 'false' ? first === 'true' : undefined;
    return [{ word, offset: node.startIndex, certain: isReached && isDefinite, condition }];
  });
}

/** Whether an expression is sure to be a string, and not `null`. */
export function isText(node: Node | undefined): boolean {
  return node?.type === 'interpolated_string_expression' || stringOf(node) !== undefined;
}

function nameUsedBy(node: Node): string {
  if (node.type === 'invocation_expression') return fieldOf(node, 'function')?.text.replace('::', '.') ?? '';
  if (node.type === 'object_creation_expression') {
    return node.parent?.type.startsWith('throw') ? lastSegment(fieldOf(node, 'type')?.text ?? '') : '';
  }
  // A value that is only handed on, like `null`, says nothing.
  const isEmpty = ['identifier', 'null_literal'].includes(fieldOf(node, 'right')?.type ?? '');
  const isGuarded = node.parent?.parent?.parent?.type !== 'constructor_declaration';
  return isEmpty && !isGuarded ? '' : (/^(?:this\.|base\.)?(\w+)$/.exec(fieldOf(node, 'left')?.text ?? '')?.[1] ?? '');
}

function returnsBefore(node: Node, body: Node): boolean {
  return body
    .descendantsOfType('return_statement')
    .some(
      (exit) => exit.startIndex < node.startIndex && !nodesBetween(exit, body).some(({ type }) => functions.has(type)),
    );
}
