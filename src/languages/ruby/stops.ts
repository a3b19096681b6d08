import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import type { Stop } from './outline.js';
import { runsBranch } from './values.js';

/** A stop, with the statement that does nothing else. */
export interface FoundStop extends Stop {
  statement: Span;
}

const sequences = new Set([
  'body_statement',
  'block_body',
  'then',
  'else',
  'ensure',
  'begin',
  'parenthesized_statements',
]);
const conditionals = new Set(['if', 'unless', 'elsif', 'if_modifier', 'unless_modifier', 'conditional']);
const deferred = new Set(['method', 'singleton_method', 'class', 'module', 'lambda']);

/** The call that a word at `offset` stands for, if it stops the test whose block or method is `owner`. */
export function stopAt(owner: Node, offset: number, name: string): FoundStop | undefined {
  const word = owner.descendantForIndex(offset, offset + name.length);
  const call = word?.type === 'identifier' ? callOf(word) : undefined;
  if (!call || !isStatement(call, owner)) return undefined;
  let guarded = false;
  let statement = call;
  for (let node = call, parent = node.parent; parent && parent.id !== owner.id; node = parent, parent = node.parent) {
    if (deferred.has(parent.type) || isProc(parent)) return undefined;
    if (conditionals.has(parent.type)) {
      const runs = runsBranch(parent, node);
      if (runs === false) return undefined;
      guarded ||= runs === undefined;
    } else guarded ||= !sequences.has(parent.type) || followsExit(parent, node);
    if (statement.id === node.id && holdsOnly(parent, owner)) statement = parent;
  }
  return { name, guarded, statement: spanOf(statement) };
}

function callOf(word: Node): Node | undefined {
  const { parent } = word;
  if (parent?.type !== 'call') return word;
  const receiver = fieldOf(parent, 'receiver')?.text ?? 'self';
  return fieldOf(parent, 'method')?.id === word.id && receiver === 'self' ? parent : undefined;
}

/** A variable of the same name is used for its value; a stop is not. */
function isStatement(call: Node, owner: Node): boolean {
  const { parent } = call;
  if (!parent) return false;
  if (parent.id === owner.id) return fieldOf(owner, 'body')?.id === call.id;
  if (parent.type === 'binary') {
    return (
      fieldOf(parent, 'right')?.id === call.id && /^(and|or|&&|\|\|)$/.test(fieldOf(parent, 'operator')?.text ?? '')
    );
  }
  if (conditionals.has(parent.type)) return fieldOf(parent, 'condition')?.id !== call.id;
  if (parent.type === 'argument_list') return parent.parent?.type === 'return';
  const isResultOfBlock = call.type === 'identifier' && parent.type === 'block_body' && parent.parent?.id !== owner.id;
  return parent.type === 'rescue_modifier' || (sequences.has(parent.type) && !isResultOfBlock);
}

function isProc(node: Node): boolean {
  return node.type === 'call' && /^(lambda|proc|define_(singleton_)?method)$/.test(fieldOf(node, 'method')?.text ?? '');
}

function followsExit(sequence: Node, statement: Node): boolean {
  return sequence.descendantsOfType(['return', 'next']).some((exit) => exit.endIndex <= statement.startIndex);
}

function holdsOnly(node: Node, owner: Node): boolean {
  if (conditionals.has(node.type)) return !fieldOf(node, 'alternative');
  return node.type === 'then' && node.parent?.id !== owner.id && childrenOf(node).length === 1;
}
