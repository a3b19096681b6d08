import { childrenOf, type Extent, extentOf, fieldOf, lineOf, type Node } from '../../syntax/nodes.js';
import { lastSegment, type Snippet, splitPath, type Token, tokenise } from './tokens.js';

export interface RustOutline extends Contents {
  /** The crates that `use` names. */
  imports: string[];
  /** What each name from `use … as name` stands for. */
  aliases: [alias: string, path: string][];
}

export interface Contents {
  /** Those written `#![…]`. */
  attributes: Attribute[];
  items: Item[];
}

export interface Attribute extends Extent {
  path: string;
  /** What is in its brackets, or after its `=`. */
  arguments: Token[];
  file?: string;
}

/** Where an item or a part of one is written: in the file at hand, unless a macro brought it. */
export type Written = Extent & { file?: string };

interface Named extends Written {
  name: string;
  attributes: Attribute[];
}

export interface FunctionItem extends Named {
  kind: 'function';
  /** The attributes of each parameter. */
  parameters: Attribute[][];
  body: Written;
  /** For a function that comes out of a macro: its name, and what follows that. */
  tokens?: { name: Token; rest: Token[] };
}

export interface ModuleItem extends Named {
  kind: 'module';
  /** Absent for `mod name;`. */
  items?: Item[];
}

export interface MacroItem extends Named {
  kind: 'macro' | 'invocation';
  /** The brackets, with the rules or the arguments. */
  content: Snippet | Token;
}

export type Item = FunctionItem | ModuleItem | MacroItem;

export function outlineRust(root: Node): RustOutline {
  const uses = root.descendantsOfType('use_declaration').map(({ text }) => text);
  const aliases = uses.flatMap((use) => [...use.matchAll(/\b(\w+)\s+as\s+(\w+)/g)]);
  return {
    ...contentsOf(root),
    imports: [...new Set(uses.flatMap((use) => /\buse\s+(?:::)?(\w+)/.exec(use)?.[1] ?? []))],
    aliases: aliases.map(([, path = '', alias = '']) => [alias, path]),
  };
}

function contentsOf(list: Node): Contents {
  const contents: Contents = { attributes: [], items: [] };
  let pending: Node[] = [];
  for (const node of childrenOf(list)) {
    if (node.type === 'attribute_item') pending.push(node);
    else if (node.type === 'inner_attribute_item') contents.attributes.push(attributeAt(node));
    else if (node.isError) contents.items.push(...contentsOf(node).items);
    else {
      const item = itemAt(node.type === 'expression_statement' ? (node.firstNamedChild ?? node) : node, pending);
      if (item) contents.items.push(item);
      pending = [];
    }
  }
  return contents;
}

function itemAt(node: Node, marks: Node[]): Item | undefined {
  const { type } = node;
  if (!/^(?:function_item|mod_item|macro_definition|macro_invocation)$/.test(type)) return undefined;
  const nameNode = fieldOf(node, 'name') ?? fieldOf(node, 'macro');
  if (!nameNode || (type === 'function_item' && marks.length === 0)) return undefined;
  const name = lastSegment(nameNode.text);
  const named = { name, attributes: marks.map(attributeAt), ...extentOf(marks[0] ?? node, node) };
  const body = fieldOf(node, 'body');
  if (type === 'function_item') {
    return body && { kind: 'function', ...named, parameters: parametersAt(node), body: extentOf(body) };
  }
  if (type === 'mod_item') {
    const contents = body && contentsOf(body);
    const attributes = [...named.attributes, ...(contents?.attributes ?? [])];
    return { kind: 'module', ...named, attributes, items: contents?.items };
  }
  const text = node.text.slice(nameNode.endIndex - node.startIndex);
  const content = { text, offset: nameNode.endIndex, line: lineOf(nameNode) };
  return { kind: type === 'macro_definition' ? 'macro' : 'invocation', ...named, content };
}

function parametersAt(declaration: Node): Attribute[][] {
  const list = fieldOf(declaration, 'parameters');
  return list?.text.includes('#') ? parametersIn(tokensAt(list)[0]?.inner ?? []) : [];
}

function tokensAt(node: Node): Token[] {
  return tokenise({ text: node.text, offset: node.startIndex, line: lineOf(node) });
}

function attributeAt(node: Node): Attribute {
  return { ...attributeIn(tokensAt(node).at(-1)?.inner ?? []), ...extentOf(node) };
}

/** Reads what stands between `#[` and `]`. */
export function attributeIn(tokens: Token[]): Pick<Attribute, 'path' | 'arguments'> {
  const { path, rest } = splitPath(tokens);
  return { path, arguments: rest[0]?.inner ?? rest.slice(1) };
}

/** `hash` and `brackets` are the two tokens of `#[…]`. */
export function attributeOf(hash: Token, brackets: Token): Attribute {
  const { line, endLine, file } = brackets;
  return { ...attributeIn(brackets.inner ?? []), line, endLine, file, span: [hash.span[0], brackets.span[1]] };
}

/** The attributes in a list of parameters, grouped by parameter. */
export function parametersIn(tokens: Token[]): Attribute[][] {
  const parameters: Attribute[][] = [[]];
  tokens.forEach((token, index) => {
    const previous = tokens[index - 1];
    if (token.text === ',') parameters.push([]);
    else if (token.text === '[' && previous?.text === '#') parameters.at(-1)?.push(attributeOf(previous, token));
  });
  return parameters.filter((attributes) => attributes.length > 0);
}

/** What is between the brackets of a macro's definition or invocation. */
export function tokensOf({ content }: MacroItem, file: string): Token[] {
  const group = 'offset' in content ? tokenise(content, file).find(({ inner }) => inner) : content;
  return group?.inner ?? [];
}
