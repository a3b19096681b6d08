import { childrenOf, fieldOf, type Node } from '../../syntax/nodes.js';

export const functionTypes = new Set([
  'arrow_function',
  'function_expression',
  'function_declaration',
  'generator_function',
  'generator_function_declaration',
  'method_definition',
]);

/** Nodes that have the value of the expression inside them. */
const wrappers = new Set([
  'parenthesized_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
  'await_expression',
  'instantiation_expression',
]);

export function unwrap(node: Node): Node {
  const { type } = node;
  if (!wrappers.has(type) && type !== 'type_assertion') return node;
  const inner = childrenOf(node).at(type === 'type_assertion' ? -1 : 0);
  return inner ? unwrap(inner) : node;
}

export function parametersOf(fn: Node): Node[] {
  const only = fieldOf(fn, 'parameter');
  if (only) return [only];
  return childrenOf(fieldOf(fn, 'parameters')).filter((parameter) => fieldOf(parameter, 'pattern')?.type !== 'this');
}

/** The descendants of these types that belong to `node` itself, not to a function inside it. */
export function ownDescendants(node: Node, types: string[]): Node[] {
  const found: Node[] = [];
  let resumeAt = 0;
  for (const descendant of node.descendantsOfType([...types, ...functionTypes])) {
    if (descendant.startIndex < resumeAt || !descendant.isNamed) continue;
    if (types.includes(descendant.type)) found.push(descendant);
    if (functionTypes.has(descendant.type)) resumeAt = descendant.endIndex;
  }
  return found;
}

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0', '\n': '' };

/** The value of the text between a string's quotes. */
export function unescaped(text: string): string {
  return text.replace(
    /\\(?:u\{([\da-fA-F]{1,6})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([\s\S]))/g,
    (written, point, unit, byte, character) => {
      if (character !== undefined) return escapes[character] ?? character;
      const code = Number.parseInt(point ?? unit ?? byte, 16);
      return code > 0x10ffff ? written : String.fromCodePoint(code);
    },
  );
}

/** A template literal as its texts and the expressions between them. */
export function templateParts(template: Node): (string | Node)[] {
  const { text, startIndex } = template;
  const parts: (string | Node)[] = [];
  let position = 1;
  for (const substitution of template.namedChildren.filter(({ type }) => type === 'template_substitution')) {
    parts.push(
      unescaped(text.slice(position, substitution.startIndex - startIndex)),
      childrenOf(substitution)[0] ?? '',
    );
    position = substitution.endIndex - startIndex;
  }
  return [...parts, unescaped(text.slice(position, -1))];
}

/** A name as written in an import, an export or an object's key. */
export function nameIn(node: Node): string {
  return node.type === 'string' ? unescaped(node.text.slice(1, -1)) : node.text;
}
