import { childrenOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import type { Expression } from './outline.js';

const deepest = 8;
const longestString = 300;
const collections = new Set(['list', 'tuple', 'set', 'expression_list', 'dictionary']);
const constants = new Map([
  ['true', true],
  ['false', false],
  ['none', null],
]);

export function readExpression(node: Node, text: string, depth = 0): Expression {
  const span = spanOf(node);
  const { type } = node;
  const opaque: Expression = { kind: 'opaque', span };
  const read = (child: Node | undefined) => (child ? readExpression(child, text, depth + 1) : opaque);
  if (depth > deepest) return opaque;
  if (collections.has(type)) {
    // What a table's rows hold doesn't matter, and is most of a table.
    const item = (child: Node): Expression =>
      collections.has(child.type) ? { kind: 'opaque', span: spanOf(child) } : read(child);
    return { kind: 'list', items: childrenOf(node).map(item), span };
  }
  switch (type) {
    case 'identifier':
    case 'attribute': {
      const name = dottedName(text.slice(...span));
      return name ? { kind: 'name', name, span } : opaque;
    }
    case 'parenthesized_expression':
      return { ...read(childrenOf(node)[0]), span };
    case 'list_splat':
    case 'dictionary_splat':
      return { kind: 'splat', of: read(childrenOf(node)[0]), span };
    case 'binary_operator':
      return fieldOf(node, 'operator')?.type === '+'
        ? { kind: 'sum', terms: childrenOf(node).map(read), span }
        : opaque;
    case 'conditional_expression': {
      const [first, , second] = childrenOf(node);
      return { kind: 'choice', options: [read(first), read(second)], span };
    }
    case 'list_comprehension':
    case 'generator_expression': {
      const clauses = childrenOf(node).slice(1);
      if (clauses.some((clause) => clause.type !== 'for_in_clause')) return opaque;
      return { kind: 'product', factors: clauses.map((clause) => read(fieldOf(clause, 'right'))), span };
    }
    case 'call':
      return readCall(node, read);
    default: {
      const value = constants.has(type) ? constants.get(type) : literalOf(type, text.slice(...span));
      return value === undefined ? opaque : { kind: 'literal', value, span };
    }
  }
}

function readCall(node: Node, read: (node: Node | undefined) => Expression): Expression {
  const list = fieldOf(node, 'arguments');
  const args: Expression[] = [];
  const keywords: [string, Expression][] = [];
  for (const argument of list?.type === 'generator_expression' ? [list] : childrenOf(list)) {
    if (argument.type === 'keyword_argument') {
      keywords.push([fieldOf(argument, 'name')?.text ?? '', read(fieldOf(argument, 'value'))]);
    } else if (argument.type !== 'dictionary_splat') args.push(read(argument));
  }
  const callee = read(fieldOf(node, 'function'));
  return { kind: 'call', callee, args, keywords: Object.fromEntries(keywords), span: spanOf(node) };
}

function literalOf(type: string, written: string): string | number | undefined {
  if (type === 'integer' || type === 'unary_operator') {
    return /^-?\d[\d_]{0,14}$/.test(written) ? Number(written.replaceAll('_', '')) : undefined;
  }
  if (type !== 'string' || written.length > longestString) return undefined;
  return /^[ru]?("""|'''|"|')([^\\]*)\1$/i.exec(written)?.[2];
}

/** `a.b.c`, if that is all that is written. */
export function dottedName(written: string): string | undefined {
  return /^[\p{L}\p{N}_.\s\\]+$/u.test(written) ? written.replace(/[\s\\]/g, '') : undefined;
}
