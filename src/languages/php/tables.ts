import { childrenOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { ownNodes } from './flow.js';
import { type NameScope, qualify, readValue } from './names.js';
import type { Table } from './outline.js';

const unknown: Table = [{ kind: 'unknown' }];

/** The rows that a method returns or yields. */
export function tableOfBlock(block: Node, scope: NameScope): Table {
  const exits = ownNodes(block, ['yield_expression', 'return_statement']);
  const yields = exits.filter(({ type }) => type === 'yield_expression');
  const isPlain = (exit: Node) => (exit.type === 'yield_expression' ? exit.parent : exit)?.parent?.id === block.id;
  const parts = (yields.length > 0 ? yields : exits).flatMap((exit) => {
    const [value] = childrenOf(exit);
    if (!value) return unknown;
    if (exit.type === 'yield_expression' && !/^yield\s+from\b/i.test(exit.text)) return rowOf(value, scope);
    return value.type === 'variable_name' ? tableOfVariable(value, block, scope) : tableOf(value, scope);
  });
  const isCertain = exits.every(isPlain) && (yields.length === exits.length || exits.length === 1);
  return isCertain ? parts : [...parts, ...unknown];
}

/** A variable that is given a list, and then only has rows appended. */
function tableOfVariable(variable: Node, block: Node, scope: NameScope): Table {
  const name = variable.text;
  const mentions = block
    .descendantsOfType('variable_name')
    .filter((node) => node.text === name && node.id !== variable.id);
  if (mentions.length === 0) return unknown;
  return mentions.flatMap((mention, index): Table => {
    const subscript = mention.parent?.type === 'subscript_expression' ? mention.parent : undefined;
    const assignment = (subscript ?? mention).parent;
    const value = fieldOf(assignment, 'right');
    const isTarget =
      assignment?.type === 'assignment_expression' && fieldOf(assignment, 'left')?.id === (subscript ?? mention).id;
    if (!isTarget || !value || assignment.parent?.parent?.id !== block.id) return unknown;
    if (!subscript) return index === 0 ? tableOf(value, scope) : unknown;
    const key = childrenOf(subscript)[1];
    return [{ kind: 'row', span: spanOf(value), key: key && readValue(key, scope) }];
  });
}

export function tableOf(node: Node, scope: NameScope): Table {
  const [first, second] = childrenOf(node);
  switch (node.type) {
    case 'array_creation_expression':
      return childrenOf(node).flatMap((element) => rowOf(element, scope));
    case 'parenthesized_expression':
    case 'argument':
      return first ? tableOf(first, scope) : unknown;
    case 'class_constant_access_expression':
      return first && second ? [{ kind: 'constant', owner: qualify(first.text, scope), name: second.text }] : unknown;
    case 'scoped_call_expression':
    case 'member_call_expression': {
      if (!first || !second || childrenOf(fieldOf(node, 'arguments')).length > 0) return unknown;
      const owner = first.text === '$this' ? 'static' : first.text;
      return /^[\w\\]+$/.test(owner) ? [{ kind: 'method', owner: qualify(owner, scope), name: second.text }] : unknown;
    }
    case 'function_call_expression':
      return /^\\?array_merge$/.test(first?.text ?? '')
        ? childrenOf(second).flatMap((list) => tableOf(list, scope))
        : unknown;
    default:
      return unknown;
  }
}

/** A row's span leaves its key out: that names the case, and is no part of what it checks. */
function rowOf(element: Node, scope: NameScope): Table {
  const [first, second] = element.type === 'array_element_initializer' ? childrenOf(element) : [element];
  if (!first) return unknown;
  if (first.type === 'variadic_unpacking') return childrenOf(first).flatMap((list) => tableOf(list, scope));
  return [{ kind: 'row', span: spanOf(second ?? first), key: second && readValue(first, scope) }];
}
