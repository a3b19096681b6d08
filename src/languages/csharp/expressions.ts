import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import type { Argument, Attribute, TypeName } from './outline.js';

export function typeNameOf(written: string): TypeName {
  let name = written.replace(/\s|@|global::/g, '');
  let arity = 0;
  // Innermost brackets first, so the last to go are those of the named type itself.
  for (let before = ''; before !== name; ) {
    before = name;
    name = name
      .replace(/\([^()]*\)|\[,*\]/g, '')
      .replace(/<([^<>()]*)>/g, (list: string, _, at: number, all: string) => {
        arity = at + list.length === all.length ? list.split(',').length : 0;
        return '';
      });
  }
  return { name, arity };
}

export function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** The attributes in these lists, less those aimed at a return value. */
export function attributesOf(lists: Node[]): Attribute[] {
  return lists
    .map(childrenOf)
    .filter(([first]) => first?.type !== 'attribute_target_specifier' || !first.text.startsWith('return'))
    .flatMap((nodes) => nodes.filter(({ type }) => type === 'attribute').map(attributeOf));
}

function attributeOf(node: Node): Attribute {
  const [name, list] = childrenOf(node);
  const written = name?.text ?? '';
  return {
    name: typeNameOf(written).name,
    typeArgument: /<\s*([\w.]+)/.exec(written)?.[1],
    span: spanOf(node),
    arguments: childrenOf(list).map(argumentOf),
  };
}

function argumentOf(node: Node): Argument {
  const span = spanOf(node);
  const last = childrenOf(node).at(-1);
  const property = /^(\w+)\s*=(?!=)/.exec(node.text)?.[1];
  const value = last?.type === 'assignment_expression' ? fieldOf(last, 'right') : last;
  if (!value) return { span };
  if (value.type === 'typeof_expression') return { property, span, type: fieldOf(value, 'type')?.text };
  return { property, span, string: stringOf(value), atom: /^-?[\w.]+$/.exec(value.text)?.[0] };
}

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0' };

export function stringOf(node: Node | undefined): string | undefined {
  switch (node?.type) {
    case 'string_literal':
      return node.text
        .slice(1, -1)
        .replace(/\\(?:u([\da-f]{4})|(.))/gi, (_, code: string | undefined, character: string) =>
          code ? String.fromCharCode(Number.parseInt(code, 16)) : (escapes[character] ?? character),
        );
    case 'verbatim_string_literal':
      return node.text.slice(2, -1).replaceAll('""', '"');
    case 'raw_string_literal':
      return node.text.replace(/^("{3,})(?!")([\s\S]*)(?<!")\1$/, '$2').trim();
    case 'invocation_expression':
      return /^nameof\s*\(\s*(?:[\w<>]+\.)*@?(\w+)\s*\)$/.exec(node.text)?.[1];
    case 'binary_expression': {
      const sides = [stringOf(fieldOf(node, 'left')), stringOf(fieldOf(node, 'right'))];
      return sides.includes(undefined) ? undefined : sides.join('');
    }
    default:
      return undefined;
  }
}

/** The rows of a literal list, or of a body that does nothing but give one. */
export function rowsOf(node: Node | undefined): Span[] | undefined {
  const children = childrenOf(node);
  switch (node?.type) {
    case 'initializer_expression':
    case 'collection_expression':
    // The grammar takes most collection expressions for this.
    case 'element_binding_expression':
      return children.some((row) => row.type === 'assignment_expression' || row.text.startsWith('..'))
        ? undefined
        : children.map(spanOf);
    case 'object_creation_expression':
    case 'implicit_object_creation_expression':
      return childrenOf(children.find(({ type }) => type === 'argument_list')).length > 0
        ? undefined
        : rowsOf(children.at(-1));
    case 'array_creation_expression':
    case 'implicit_array_creation_expression':
    case 'arrow_expression_clause':
    case 'return_statement':
      return rowsOf(children.at(-1));
    case 'accessor_list':
      return rowsOf(fieldOf(children[0], 'body'));
    case 'block':
      return children[0]?.type === 'return_statement' ? rowsOf(children[0]) : statementRows(children);
    default:
      return undefined;
  }
}

/** A run of `yield return row;`, or of `Add(row);` as in the constructor of a `TheoryData`. */
function statementRows(statements: Node[]): Span[] | undefined {
  const rows: Span[] = [];
  for (const statement of statements) {
    const [expression] = childrenOf(statement);
    if (statement.type === 'yield_statement' && !expression) break;
    const isAdd = statement.type === 'expression_statement' && /^(this\.)?Add\s*\(/.test(statement.text);
    const row = isAdd ? fieldOf(expression, 'arguments') : statement.type === 'yield_statement' && expression;
    if (!row) return undefined;
    rows.push(spanOf(row));
  }
  return rows;
}
