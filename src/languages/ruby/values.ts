import { childrenOf, fieldOf, type Node } from '../../syntax/nodes.js';
import type { Value } from './outline.js';

const escapes: Record<string, string> = { n: '\n', t: '\t', r: '\r', s: ' ', e: '\x1b', 0: '\0', '\n': '' };

export function readValue(node: Node): Value {
  switch (node.type) {
    case 'string':
      return readString(node, 'string');
    case 'delimited_symbol':
      return readString(node, 'symbol');
    case 'simple_symbol':
    case 'hash_key_symbol':
      return { kind: 'symbol', text: node.text.replace(/^:/, '') };
    case 'chained_string':
      return joined(childrenOf(node).map(readValue)) ?? code(node);
    case 'binary':
      return (fieldOf(node, 'operator')?.text === '+' && joined(childrenOf(node).map(readValue))) || code(node);
    case 'constant':
    case 'scope_resolution':
      return { kind: 'constant', text: node.text };
    case 'true':
    case 'false':
    case 'nil':
      return { kind: 'keyword', text: node.type };
    case 'integer':
    case 'float':
      return { kind: 'number', text: node.text };
    default:
      return code(node);
  }
}

function code(node: Node): Value {
  return { kind: 'code', text: oneLine(node.text) };
}

/** Code that stands in for a name. */
export function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, ' ').slice(0, 160);
}

function joined(parts: Value[]): Value | undefined {
  if (!parts.every(({ kind }) => kind === 'string' || kind === 'template')) return undefined;
  const kind = parts.some((part) => part.kind === 'template') ? 'template' : 'string';
  return { kind, text: parts.map(({ text }) => text).join('') };
}

function readString(node: Node, kind: 'string' | 'symbol'): Value {
  const parts = node.namedChildren;
  const isRaw = /^(:?'|%q)/.test(node.text);
  const text = parts.map(({ type, text }) => {
    if (type === 'escape_sequence') return unescaped(text.slice(1));
    return isRaw ? text.replace(/\\(['\\])/g, '$1') : text;
  });
  return { kind: parts.some(({ type }) => type === 'interpolation') ? 'template' : kind, text: text.join('') };
}

function unescaped(sequence: string): string {
  const point = Number.parseInt(/^[ux]\{?([\da-f]+)\}?$/i.exec(sequence)?.[1] ?? '', 16);
  return point <= 0x10ffff ? String.fromCodePoint(point) : (escapes[sequence] ?? sequence);
}

/** How Ruby takes a value as a condition; undefined if only running can tell. */
export function truthOf({ kind, text }: Value): boolean | undefined {
  if (kind === 'keyword') return text === 'true';
  return kind === 'code' || kind === 'constant' ? undefined : true;
}

/** Whether `branch`, a child of a conditional, runs; undefined if that depends on something. */
export function runsBranch(conditional: Node, branch: Node): boolean | undefined {
  const condition = fieldOf(conditional, 'condition');
  const truth = condition && truthOf(readValue(condition));
  if (truth === undefined) return undefined;
  const isAlternative = fieldOf(conditional, 'alternative')?.id === branch.id;
  return (truth !== /^(unless|until)/.test(conditional.type)) !== isAlternative;
}
