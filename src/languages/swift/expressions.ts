import { childrenOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import type { Argument, Attribute, Expression } from './outline.js';

const other: Expression = { kind: 'other' };
const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };
const dottedName = /^\.?[\p{L}_][\p{L}\p{N}_.]*$/u;

export function attributeOf(node: Node): Attribute {
  const found: Argument[] = [];
  // An attribute's labels have no nodes of their own: each is an identifier before a colon.
  const parts = node.children.filter(({ type }) => !type.endsWith('comment'));
  for (const [index, part] of parts.entries()) {
    if (index < 2 || parts[index + 1]?.type === ':' || !(part.isNamed || part.type === '*')) continue;
    const label = parts[index - 1]?.type === ':' ? parts[index - 2]?.text : undefined;
    found.push({ label, span: spanOf(part), value: expressionOf(part) });
  }
  return { name: parts[1]?.text ?? '', arguments: found };
}

export function expressionOf(node: Node | undefined): Expression {
  if (!node) return other;
  switch (node.type) {
    case 'line_string_literal':
    case 'multi_line_string_literal':
    case 'raw_string_literal':
      return { kind: 'string', value: stringOf(node.text) };
    case 'array_literal':
      return { kind: 'list', rows: childrenOf(node).map(spanOf) };
    case 'dictionary_literal':
      return { kind: 'list', rows: entriesOf(childrenOf(node)) };
    case 'range_expression':
      return rangeOf(node.text);
    case 'as_expression':
      return expressionOf(childrenOf(node)[0]);
    case 'tuple_expression':
      return childrenOf(node).length === 1 ? expressionOf(childrenOf(node)[0]) : other;
    case 'call_expression':
      return callOf(node);
    default:
      return node.type === '*' || dottedName.test(node.text) ? { kind: 'name', name: node.text } : other;
  }
}

function stringOf(literal: string): string {
  const [, hashes, , content = literal] = /^(#*)("""|")([\s\S]*)\2\1$/.exec(literal) ?? [];
  const value = literal.includes('\n') ? content.trim() : content;
  if (hashes) return value;
  return value.replace(/\\(?:u\{([\da-f]{1,5})\}|([^(]))/gi, (_, code: string | undefined, character: string) =>
    code ? String.fromCodePoint(Number.parseInt(code, 16)) : (escapes[character] ?? character),
  );
}

function entriesOf(keysAndValues: Node[]): [number, number][] {
  return keysAndValues.flatMap((key, index) => {
    const value = index % 2 === 0 && keysAndValues[index + 1];
    return value ? [[key.startIndex, value.endIndex]] : [];
  });
}

function rangeOf(written: string): Expression {
  const [, from, operator, to] = /^(-?\d+)\.\.([.<])(-?\d+)$/.exec(written.replace(/[\s_]/g, '')) ?? [];
  return operator ? { kind: 'range', count: Number(to) - Number(from) + Number(operator === '.') } : other;
}

export function callOf(node: Node): Expression {
  const [callee, suffix] = childrenOf(node);
  const name = callee?.text ?? '';
  if (!dottedName.test(name)) return other;
  const parts = childrenOf(suffix);
  const given = childrenOf(parts.find(({ type }) => type === 'value_arguments'));
  return {
    kind: 'call',
    name,
    arguments: given.map((one) => ({
      label: fieldOf(one, 'name')?.text,
      span: spanOf(one),
      value: expressionOf(fieldOf(one, 'value')),
    })),
    hasClosure: [...parts, ...given.map((one) => fieldOf(one, 'value'))].some(
      (part) => part?.type === 'lambda_literal',
    ),
  };
}

/** The one expression that a function or a computed property gives. */
export function resultOf(body: Node | undefined): Node | undefined {
  const statements = childrenOf(childrenOf(body).find(({ type }) => type === 'statements'));
  const [only] = statements.length === 1 ? statements : [];
  return only?.type === 'control_transfer_statement' ? fieldOf(only, 'result') : only;
}
