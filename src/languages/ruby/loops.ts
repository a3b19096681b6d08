import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';

/** What a loop runs over. */
export interface Elements {
  count: number | null;
  rows: Span[];
}

const unknown: Elements = { count: null, rows: [] };
const lists = new Set(['array', 'string_array', 'symbol_array', 'hash']);
const visitsAll =
  /^(each(_(pair|key|value|index|with_index|with_object))?|reverse_each|(flat_)?map|collect|with_index)$/;
const keepsSize = /^(freeze|dup|to_a|sort|sort_by|reverse|shuffle|keys|values|zip)$/;
const mutation =
  /^\s*(<<|[-+|&]{1,2}=|\[[^\]\n]*\]\s*=[^=]|\.(push|append|unshift|prepend|concat|insert|delete\w*|pop|shift|clear|store|update|\w+!))/;

export function isLoop(method: string): boolean {
  return visitsAll.test(method) || /^(times|upto|downto|step|each_\w+)$/.test(method);
}

/** Counts the elements of literal collections, also through the file's constants and variables. */
export function elementCounter(root: Node, text: string): (node: Node | undefined) => Elements {
  let assignments: Node[] | undefined;
  const known = new Map<string, Elements>();

  function ofName(name: Node): Elements {
    assignments ??= root.descendantsOfType('assignment');
    const key = `${name.text} ${name.startIndex}`;
    if (known.has(key)) return known.get(key) ?? unknown;
    known.set(key, unknown);
    const [only, ...others] = assignments.filter(
      (node) => fieldOf(node, 'left')?.text === name.text && sees(name, node),
    );
    const isFixed = only && others.length === 0 && !isParameter(name) && !isMutated(name.text, text);
    known.set(key, isFixed ? count(fieldOf(only, 'right')) : unknown);
    return known.get(key) ?? unknown;
  }

  function ofList(node: Node): Elements {
    const parts = childrenOf(node)
      .filter(({ type }) => type !== 'heredoc_body')
      .map((item) => {
        if (item.type === 'hash_splat_argument') return unknown;
        return item.type === 'splat_argument' ? count(childrenOf(item)[0]) : { count: 1, rows: [spanOf(item)] };
      });
    if (node.type !== 'hash' || parts.includes(unknown)) return sum(parts);
    return { ...sum(parts), count: new Set(childrenOf(node).map((pair) => fieldOf(pair, 'key')?.text)).size };
  }

  function ofCall(node: Node): Elements {
    const method = fieldOf(node, 'method')?.text ?? '';
    const receiver = fieldOf(node, 'receiver');
    const [argument] = childrenOf(fieldOf(node, 'arguments'));
    if (method === 'times') return between(1, integerOf(receiver));
    if (method === 'upto') return between(integerOf(receiver), integerOf(argument));
    if (method === 'downto') return between(integerOf(argument), integerOf(receiver));
    return visitsAll.test(method) || keepsSize.test(method) ? count(receiver) : unknown;
  }

  function count(node: Node | undefined): Elements {
    if (!node) return unknown;
    const { type } = node;
    if (lists.has(type)) return ofList(node);
    if (type === 'call') return ofCall(node);
    if (type === 'constant' || type === 'identifier') return ofName(node);
    if (type === 'parenthesized_statements' || type === 'in') return count(childrenOf(node).at(-1));
    const operator = fieldOf(node, 'operator')?.text;
    if (type === 'binary' && operator === '+') return sum(childrenOf(node).map(count));
    if (type !== 'range') return unknown;
    return between(integerOf(fieldOf(node, 'begin')), integerOf(fieldOf(node, 'end')) - Number(operator === '...'));
  }

  return count;
}

function sum(parts: Elements[]): Elements {
  const isKnown = parts.every(({ count }) => count !== null);
  return {
    count: isKnown ? parts.reduce((total, { count }) => total + (count ?? 0), 0) : null,
    rows: parts.flatMap(({ rows }) => rows),
  };
}

function integerOf(node: Node | undefined): number {
  return /^-?(0|[1-9][\d_]*|0x[\da-f]+)$/i.test(node?.text ?? '') ? Number(node?.text.replaceAll('_', '')) : Number.NaN;
}

function between(first: number, last: number): Elements {
  return Number.isNaN(last - first) ? unknown : { count: Math.max(0, last - first + 1), rows: [] };
}

/** A variable lives in the block that assigns it; a constant is taken to be seen from anywhere later in the file. */
function sees(name: Node, assignment: Node): boolean {
  if (assignment.endIndex > name.startIndex) return false;
  let scope = assignment.parent;
  while (scope && !/^(body_statement|block_body|program)$/.test(scope.type)) scope = scope.parent;
  return name.type === 'constant' || (scope?.endIndex ?? 0) >= name.endIndex;
}

function isParameter(name: Node): boolean {
  for (let node = name.parent; node; node = node.parent) {
    if (fieldOf(node, 'parameters')?.text.split(/\W+/).includes(name.text)) return true;
  }
  return false;
}

function isMutated(name: string, text: string): boolean {
  return text
    .split(name)
    .slice(1)
    .some((after) => mutation.test(after));
}
