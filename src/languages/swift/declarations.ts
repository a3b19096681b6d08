import { childrenOf, extentOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { attributeOf, expressionOf, resultOf } from './expressions.js';
import type { Members, SwiftOutline, TypeDeclaration } from './outline.js';
import { usesIn } from './uses.js';

type Declarations = Omit<SwiftOutline, 'branches'>;

interface Walk {
  text: string;
  words: readonly string[];
  found: Declarations;
}

export function declarationsOf(root: Node, text: string, words: readonly string[]): Declarations {
  const found: Declarations = { imports: [], types: [], functions: [], constants: [] };
  readMembers(childrenOf(root), found, [], { text, words, found });
  return found;
}

function readMembers(nodes: Node[], holder: Members, outer: string[], walk: Walk): void {
  for (const node of nodes) {
    const { type } = node;
    if (type === 'import_declaration') walk.found.imports.push(childrenOf(node).at(-1)?.text ?? '');
    else if (type === 'class_declaration' || type === 'typealias_declaration') readType(node, outer, walk);
    else if (type === 'function_declaration') readFunction(node, holder, walk);
    else if (type === 'property_declaration') readProperty(node, holder, walk);
    else if (type === 'ERROR') readMembers(childrenOf(node), holder, outer, walk);
  }
}

/** From the source, since the parser saw raw identifiers with their spaces filled in. */
function nameOf(node: Node | undefined, { text }: Walk): string {
  return node ? text.slice(node.startIndex, node.endIndex).replaceAll('`', '') : '';
}

function pathOf(node: Node | undefined, walk: Walk): string[] {
  const segments = node?.type === 'user_type' ? childrenOf(node) : [node];
  return segments.filter((segment) => segment?.type !== 'type_arguments').map((segment) => nameOf(segment, walk));
}

function headerOf(parts: Node[]) {
  const written = parts.flatMap((part) => (part.type === 'modifiers' ? childrenOf(part) : []));
  return {
    attributes: [...written, ...parts].filter(({ type }) => type === 'attribute').map(attributeOf),
    modifiers: written.filter(({ type }) => type !== 'attribute').map(({ text }) => text),
    generic: parts.some(({ type }) => type === 'type_parameters'),
  };
}

function readType(node: Node, around: string[], walk: Walk): void {
  const parts = childrenOf(node);
  const path = [...around, ...pathOf(fieldOf(node, 'name'), walk)];
  const kind = (fieldOf(node, 'declaration_kind')?.text ?? 'typealias') as TypeDeclaration['kind'];
  const inherited = parts.find(({ type }) => type === 'inheritance_specifier');
  const base = kind === 'typealias' ? parts.at(-1) : fieldOf(inherited, 'inherits_from');
  const members = childrenOf(fieldOf(node, 'body'));
  const entries = members.filter(({ type }) => type === 'enum_entry');
  const type: TypeDeclaration = {
    kind,
    ...extentOf(node),
    ...headerOf(parts),
    name: path.at(-1) ?? '',
    outer: path.slice(0, -1),
    base: base?.type === 'user_type' ? pathOf(base, walk).join('.') : undefined,
    cases: entries.flatMap((entry) => entry.childrenForFieldName('name')).length || undefined,
    functions: [],
    constants: [],
  };
  walk.found.types.push(type);
  readMembers(members, type, path, walk);
}

function readFunction(node: Node, holder: Members, walk: Walk): void {
  const parts = childrenOf(node);
  const [name, body] = [fieldOf(node, 'name'), fieldOf(node, 'body')];
  const header = headerOf(parts);
  const result = node.children.find(({ type }) => type === '->')?.nextNamedSibling?.text;
  const uses = usesIn(body, walk.text, walk.words);
  holder.functions.push({
    name: nameOf(name, walk),
    ...extentOf(node),
    ...header,
    // As the first modifier, `class` has no node of its own.
    modifiers: node.children.some(({ type }) => type === 'class') ? [...header.modifiers, 'class'] : header.modifiers,
    nameOffset: (name ?? node).startIndex,
    parameters: parts.filter(({ type }) => type === 'parameter').map(({ text }) => text.replace(/\s/g, '')),
    returnsValue: result !== undefined && !/^(Void|\(\s*\))$/.test(result),
    body: body && spanOf(body),
    uses,
    callsSuper: header.modifiers.includes('override') && /\bsuper\s*\./.test(body?.text ?? ''),
  });
  if (result !== undefined) addConstant(holder, nameOf(name, walk), resultOf(body));
}

/** A stored `var` may be changed before it is read. */
function readProperty(node: Node, holder: Members, walk: Walk): void {
  const binding = childrenOf(node).find(({ type }) => type === 'value_binding_pattern')?.text;
  const value = binding === 'let' ? fieldOf(node, 'value') : resultOf(fieldOf(node, 'computed_value'));
  addConstant(holder, nameOf(fieldOf(node, 'name'), walk), value);
}

function addConstant(holder: Members, name: string, node: Node | undefined): void {
  const value = expressionOf(node);
  // A written `allCases` is kept whatever it is, since it replaces the list of the enum's cases.
  if (name === 'allCases' || (value.kind !== 'other' && value.kind !== 'string'))
    holder.constants.push({ name, value });
}
