import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import type { Stop } from './outline.js';

const nested =
  /^(anonymous_function|anonymous_function_creation_expression|arrow_function|function_definition|declaration_list)$/;

/** The nodes of these types in a method's block, less those of closures and classes inside it. */
export function ownNodes(block: Node, types: string[]): Node[] {
  return block.descendantsOfType(types).filter((node) => isOwn(node, block));
}

function isOwn(node: Node, block: Node): boolean {
  for (let outer = node.parent; outer && outer.id !== block.id; outer = outer.parent) {
    if (nested.test(outer.type)) return false;
  }
  return true;
}

/** The calls of `words` that stop a test, each with the statement that does nothing else. */
export function stopsIn(block: Node, code: string, words: readonly string[]): (Stop & { statement: Span })[] {
  const lowerCase = code.toLowerCase();
  if (!words.some((word) => lowerCase.includes(word.toLowerCase()))) return [];
  return block
    .descendantsOfType(['member_call_expression', 'scoped_call_expression', 'function_call_expression'])
    .flatMap((call) => {
      const called = (fieldOf(call, 'name') ?? fieldOf(call, 'function'))?.text.toLowerCase();
      const name = words.find((word) => word.toLowerCase() === called);
      const isOnTest = (fieldOf(call, 'object')?.text ?? '$this') === '$this';
      const reach = name && isOnTest && isOwn(call, block) ? reachOf(call, block) : undefined;
      return name && reach ? { name, ...reach } : [];
    });
}

function reachOf(call: Node, block: Node): { guarded: boolean; statement: Span } | undefined {
  let guarded = ownNodes(block, ['return_statement']).some((exit) => exit.endIndex <= call.startIndex);
  let statement = call;
  for (let node = call, outer = node.parent; outer && outer.id !== block.id; node = outer, outer = node.parent) {
    const isBody = fieldOf(outer, 'body')?.id === node.id;
    const condition = outer.type === 'if_statement' && isBody ? fieldOf(outer, 'condition')?.text : undefined;
    if (/^\(\s*(false|0)\s*\)$/i.test(condition ?? '')) return undefined;
    const isPlain = /^(expression|return|compound)_statement$/.test(outer.type);
    guarded ||= !(
      isPlain ||
      /^\(\s*(true|1)\s*\)$/i.test(condition ?? '') ||
      (isBody && outer.type === 'try_statement')
    );
    const holdsOnly = isPlain
      ? childrenOf(outer).length === 1
      : condition !== undefined && !fieldOf(outer, 'alternative');
    if (statement.id === node.id && holdsOnly) statement = outer;
  }
  return { guarded, statement: spanOf(statement) };
}

/** By text, which spares walking every body. Assertions are by far the most, and never skip. */
export function ownCallsIn(code: string): string[] {
  const calls = code.matchAll(/^[ \t{]*(?:\$this->|self::|static::|(parent::))(?!assert|expectExc)(\w+)\(/gm);
  return [...new Set([...calls].map(([, parent = '', name]) => parent + name))];
}
