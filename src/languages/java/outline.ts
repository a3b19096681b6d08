import { childrenOf, extentOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { type GuardFinder, type GuardSyntax, guardFinder } from '../jvm/guards.js';
import {
  type Annotation,
  emptyOutline,
  erase,
  type Field,
  type JvmOutline,
  type JvmType,
  type Method,
  simpleName,
  type Visibility,
} from '../jvm/outline.js';
import { readAnnotation, readTable, readValue } from './values.js';

const typeKinds: Record<string, JvmType['kind']> = {
  class_declaration: 'class',
  record_declaration: 'class',
  interface_declaration: 'interface',
  annotation_type_declaration: 'annotation',
  enum_declaration: 'enum',
};

const guardSyntax: GuardSyntax = {
  calls: ['method_invocation', 'object_creation_expression'],
  deferred: ['lambda_expression', 'class_body'],
  wrappers: ['expression_statement', 'throw_statement', 'method_invocation'],
  read(call) {
    const values = childrenOf(fieldOf(call, 'arguments'));
    const name = fieldOf(call, 'name')?.text;
    if (name) return { name, receiver: fieldOf(call, 'object')?.text, arguments: values };
    if (call.parent?.type !== 'throw_statement') return undefined;
    return { name: simpleName(fieldOf(call, 'type')?.text ?? ''), arguments: values };
  },
};

interface Reading {
  outline: JvmOutline;
  findGuards: GuardFinder;
}

export function outlineJava(root: Node, text: string, words: readonly string[]): JvmOutline {
  const outline = emptyOutline();

  readMembers(root, undefined, { outline, findGuards: guardFinder(text, words, guardSyntax) });
  return outline;
}

function readMembers(body: Node | undefined, owner: JvmType | undefined, reading: Reading): void {
  const { outline } = reading;
  for (const node of body?.namedChildren ?? []) {
    const { type } = node;
    const kind = typeKinds[type];
    if (kind) readType(node, kind, owner, reading);
    else if (type === 'method_declaration') owner?.methods.push(readMethod(node, owner, reading));
    else if (type === 'field_declaration' || type === 'constant_declaration') owner?.fields.push(...readFields(node));
    else if (type === 'constructor_declaration')
      owner?.constructorAnnotations?.push(
        ...readModifiers(node, owner).annotations.map(({ name }) => simpleName(name)),
      );
    else if (type === 'enum_constant') owner?.constants?.push(fieldOf(node, 'name')?.text ?? '');
    else if (type === 'package_declaration') outline.package = erase(childrenOf(node).at(-1)?.text ?? '');
    else if (type === 'import_declaration') readImport(node, outline);
    else if (type === 'ERROR') readMembers(node, owner, reading);
  }
}

function readImport(node: Node, outline: JvmOutline): void {
  const [path, asterisk] = childrenOf(node);
  const name = erase(path?.text ?? '');
  if (asterisk) outline.wildcards.push(name);
  else outline.imports.push([simpleName(name), name]);
}

function readModifiers(declaration: Node, owner: JvmType | undefined) {
  const annotations: Annotation[] = [];
  const keywords: string[] = [];
  const first = declaration.firstChild;
  for (const node of first?.type === 'modifiers' ? first.children : []) {
    const { type } = node;
    if (type.endsWith('annotation')) annotations.push(readAnnotation(node));
    else keywords.push(type);
  }
  const written = (['public', 'protected', 'private'] as const).find((word) => keywords.includes(word));
  const visibility: Visibility = written ?? (owner?.kind === 'interface' ? 'public' : 'package');
  return { annotations, keywords, visibility };
}

function readType(node: Node, kind: JvmType['kind'], owner: JvmType | undefined, reading: Reading): void {
  const { annotations, keywords, visibility } = readModifiers(node, owner);
  const parents = childrenOf(node)
    .filter(({ type }) => /^(superclass|super_interfaces|extends_interfaces)$/.test(type))
    .flatMap(childrenOf)
    .flatMap((parent) => (parent.type === 'type_list' ? childrenOf(parent) : parent));
  const isClass = node.type === 'class_declaration';
  const { line, endLine, span } = extentOf(node);
  const type: JvmType = {
    line,
    endLine,
    span,
    name: fieldOf(node, 'name')?.text ?? '',
    kind: isClass && keywords.includes('abstract') ? 'abstract' : kind,
    outer: owner ? [...owner.outer, owner.name] : [],
    visibility,
    inner: isClass && owner !== undefined && owner.kind !== 'interface' && !keywords.includes('static'),
    final: keywords.includes('final') || kind === 'enum',
    annotations,
    parents: parents.map((parent) => erase(parent.text)),
    constructorAnnotations: [],
    constants: kind === 'enum' ? [] : undefined,
    methods: [],
    fields: [],
    fragments: [],
  };
  reading.outline.types.push(type);
  readMembers(fieldOf(node, 'body'), type, reading);
}

function readMethod(node: Node, owner: JvmType, { findGuards }: Reading): Method {
  const { annotations, keywords, visibility } = readModifiers(node, owner);
  const body = fieldOf(node, 'body');
  const returnsValue = fieldOf(node, 'type')?.type !== 'void_type';
  const { line, endLine, span } = extentOf(node);
  return {
    line,
    endLine,
    span,
    name: fieldOf(node, 'name')?.text ?? '',
    parameters: childrenOf(fieldOf(node, 'parameters')).map((parameter) =>
      simpleName(erase(fieldOf(parameter, 'type')?.text ?? '...')),
    ),
    annotations,
    visibility,
    static: keywords.includes('static'),
    returnsValue,
    body: body && spanOf(body),
    guards: body && findGuards(body),
    table: body && returnsValue ? readTable(body) : undefined,
  };
}

/** A field that isn't final may hold something else by the time that it is read. */
function readFields(node: Node): Field[] {
  if (node.type === 'field_declaration' && !node.firstChild?.children.some(({ type }) => type === 'final')) return [];
  return node.childrenForFieldName('declarator').flatMap((declarator) => {
    const initial = fieldOf(declarator, 'value');
    const value = initial && readValue(initial);
    return value && value.kind !== 'other' ? { name: fieldOf(declarator, 'name')?.text ?? '', value } : [];
  });
}
