import { childrenOf, extentOf, fieldOf, type Node } from '../../syntax/nodes.js';
import { doubtChangedLater, forget, readEffect, readLoop } from './assignments.js';
import { findMentions, readCalls, type Source } from './calls.js';
import { readDefinition } from './definitions.js';
import type { Binding, PythonOutline } from './outline.js';

const neverOnImport = /^(False|0|None|(\w+\.)?TYPE_CHECKING|__name__ *== *["']__main__["'])$/;

export function outlineModule(root: Node, text: string, words: readonly string[]): PythonOutline {
  const source = { text, mentions: findMentions(text, words) };
  const bindings = doubtChangedLater(readBlock(root, source), text);
  const isDefined = (offset: number) =>
    bindings.some(
      ({ kind, span }) => (kind === 'function' || kind === 'class') && span[0] <= offset && offset < span[1],
    );
  const calls = readCalls(root, { text, mentions: source.mentions.filter((offset) => !isDefined(offset)) });
  return { bindings, calls };
}

function readBlock(block: Node | undefined, source: Source): Binding[] {
  return childrenOf(block).flatMap((statement) => readStatement(statement, source));
}

function readStatement(node: Node, source: Source): Binding[] {
  switch (node.type) {
    case 'function_definition':
    case 'class_definition':
    case 'decorated_definition':
      return readDefinition(node, source, (block) => readBlock(block, source));
    case 'import_statement':
    case 'import_from_statement':
      return readImport(node);
    case 'expression_statement':
      return childrenOf(node).flatMap((child) => readEffect(child, source.text));
    case 'delete_statement':
      return readDeletion(node);
    case 'if_statement':
      return readIf(node, source);
    case 'for_statement':
      return guard(readLoop(node, readBlock(node, source)));
    case 'while_statement':
    case 'except_clause':
      return guard(readBlock(node, source));
    case 'try_statement':
    case 'with_statement':
    case 'else_clause':
    case 'finally_clause':
    case 'block':
    case 'ERROR':
      return readBlock(node, source);
    default:
      return [];
  }
}

function guard(bindings: Binding[]): Binding[] {
  return bindings.map((binding) => ({ ...binding, guarded: true }));
}

function readIf(node: Node, source: Source): Binding[] {
  const live = [node, ...node.childrenForFieldName('alternative')].filter(
    (branch) => !neverOnImport.test(fieldOf(branch, 'condition')?.text ?? ''),
  );
  const read = (branch: Node) => readBlock(fieldOf(branch, 'consequence') ?? fieldOf(branch, 'body'), source);
  const [first] = live;
  const isCertain = first && /^(True|1)$/.test(fieldOf(first, 'condition')?.text ?? 'True');
  return isCertain ? read(first) : guard(live.flatMap(read));
}

function readImport(node: Node): Binding[] {
  const { line, endLine, span } = extentOf(node);
  const bind = (name: string, target: string): Binding => ({ kind: 'import', line, endLine, span, name, target });
  const from = fieldOf(node, 'module_name')?.text.replace(/\s/g, '');
  const imported = node.childrenForFieldName('name');
  if (from && imported.length === 0) return [bind('*', from)];
  return imported.map((item) => {
    const [path = '', alias] = item.text.split(/[\s\\]+as[\s\\]+/);
    if (from) return bind(alias ?? path, from.endsWith('.') ? from + path : `${from}.${path}`);
    const [top = ''] = path.split('.');
    return bind(alias ?? top, alias ? path : top);
  });
}

function readDeletion(node: Node): Binding[] {
  const targets = childrenOf(node).flatMap((child) => (/list|tuple/.test(child.type) ? childrenOf(child) : child));
  return targets.flatMap((target): Binding[] =>
    target.type === 'subscript' ? forget(target, node) : [{ kind: 'deletion', name: target.text, ...extentOf(node) }],
  );
}
