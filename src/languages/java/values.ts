import { childrenOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { type Annotation, erase, simpleName, unescapeString, type Value } from '../jvm/outline.js';

const listFactory =
  /^(?:(?:Stream|IntStream|LongStream|DoubleStream|List|Set|EnumSet|ImmutableList|ImmutableSet)\.of|(?:Arrays\.)?asList|(?:Lists\.)?newArrayList)$/;
const singletonFactory = /^(?:Collections\.)?singleton(?:List)?$/;
/** Methods that give as many elements as their receiver has. */
const keepsLength = /^(?:stream|iterator|map|mapToObj|boxed|sorted|toList|toArray)$/;

export function readAnnotation(node: Node): Annotation {
  const found: Annotation['arguments'] = {};
  for (const argument of childrenOf(fieldOf(node, 'arguments'))) {
    const key = argument.type === 'element_value_pair' ? fieldOf(argument, 'key')?.text : undefined;
    const value = key ? fieldOf(argument, 'value') : argument;
    if (value) found[key ?? 'value'] = { ...readValue(value), whole: spanOf(argument) };
  }
  return { name: fieldOf(node, 'name')?.text ?? '', arguments: found };
}

/** The table that a block returns, if all that it does before is to declare that table. */
export function readTable(block: Node): Value | undefined {
  const statements = childrenOf(block);
  const [first, last] = [statements[0], statements.at(-1)];
  const [returned] = last?.type === 'return_statement' ? childrenOf(last) : [];
  if (!returned || statements.length > 2) return undefined;
  const value = readValue(returned);
  if (statements.length === 1) return ['list', 'variable', 'constants'].includes(value.kind) ? value : undefined;
  const local = fieldOf(first, 'declarator');
  const initial = value.kind === 'variable' && value.name === fieldOf(local, 'name')?.text && fieldOf(local, 'value');
  return initial ? readValue(initial) : undefined;
}

export function readValue(node: Node): Value {
  const span = spanOf(node);
  switch (node.type) {
    case 'string_literal':
      return { kind: 'string', span, text: unescapeString(node.text.replace(/^"""[^\n]*\n|^"|"""$|"$/g, '')) };
    case 'true':
    case 'false':
    case 'decimal_integer_literal':
      return { kind: 'literal', span, text: node.text };
    case 'identifier':
    case 'field_access':
      return { kind: 'variable', span, name: erase(node.text) };
    case 'class_literal':
      return { kind: 'class', span, name: erase(node.text).replace(/\.class$/, '') };
    case 'annotation':
    case 'marker_annotation':
      return { kind: 'annotation', span, annotation: readAnnotation(node) };
    case 'element_value_array_initializer':
      return { kind: 'list', span, items: childrenOf(node).map(readValue) };
    case 'array_initializer':
      return listOf(node, childrenOf(node));
    case 'array_creation_expression':
    case 'cast_expression':
      return readOr(fieldOf(node, 'value'), node);
    case 'method_invocation':
      return readCall(node);
    default:
      return { kind: 'other', span };
  }
}

function readOr(inner: Node | undefined, whole: Node): Value {
  return inner ? readValue(inner) : { kind: 'other', span: spanOf(whole) };
}

/** Of a table's rows only the place matters. */
function listOf(node: Node, rows: Node[]): Value {
  return { kind: 'list', span: spanOf(node), items: rows.map((row) => ({ kind: 'other', span: spanOf(row) })) };
}

function readCall(call: Node): Value {
  const name = fieldOf(call, 'name')?.text ?? '';
  const receiver = fieldOf(call, 'object');
  const owner = receiver && /^(identifier|field_access)$/.test(receiver.type) ? erase(receiver.text) : undefined;
  const callee = receiver ? `${simpleName(owner ?? '')}.${name}` : name;
  const values = childrenOf(fieldOf(call, 'arguments'));
  if (callee === 'Arrays.stream') return readOr(values.length === 1 ? values[0] : undefined, call);
  if (owner && name === 'values') return { kind: 'constants', span: spanOf(call), name: owner };
  if (singletonFactory.test(callee)) return listOf(call, values);
  if (!listFactory.test(callee)) return readOr(keepsLength.test(name) ? receiver : undefined, call);
  const [only] = values;
  if (!only || values.length > 1 || isOneRow(only)) return listOf(call, values);
  // A lone array is spread over the variable arguments, but a lone list is one row.
  const isSpread = only.type === 'array_creation_expression' || /^[\w.]+\.values\(\)$/.test(only.text);
  return readOr(isSpread ? only : undefined, call);
}

function isOneRow(node: Node): boolean {
  return (
    /_literal$|^object_creation/.test(node.type) ||
    /^(?:Arguments\.\w+|arguments|argumentSet)\(|^new (?:int|long|char|byte|short|float|double|boolean)\[\]\s*\{/.test(
      node.text,
    )
  );
}
