import { childrenOf, fieldOf, type Node } from '../../syntax/nodes.js';
import { importFrom } from './declarations.js';
import { evaluate, slotFor } from './evaluate.js';
import { nameIn } from './grammar.js';
import type { Scope } from './scope.js';
import { known, lazy, type Slot, unknown } from './values.js';

export interface Exports {
  named: Map<string, Slot>;
  /** The specifiers of `export * from`. */
  everythingFrom: string[];
  /** What is assigned to `module.exports` as a whole. */
  whole?: Slot;
}

/** What a file exports, in either module system. */
export function exportsOf(statements: Node[], scope: Scope): Exports {
  const exports: Exports = { named: new Map(), everythingFrom: [] };
  for (const statement of statements) {
    const { type } = statement;
    if (type === 'export_statement') readExport(statement, scope, exports);
    if (type === 'expression_statement') readAssignment(statement.firstNamedChild, scope, exports);
  }
  return exports;
}

function readExport(statement: Node, scope: Scope, exports: Exports): void {
  const source = fieldOf(statement, 'source');
  const declaration = fieldOf(statement, 'declaration');
  const [first] = childrenOf(statement);
  const module = () => (source ? scope.module.load(nameIn(source)) : unknown);
  const keyword = statement.child(1)?.type;
  if (keyword === '=' && first) exports.whole = slotFor(first, scope);
  else if (keyword === 'default')
    exports.named.set(
      'default',
      lazy(() => evaluate(declaration ?? fieldOf(statement, 'value'), scope)),
    );
  else if (keyword === '*' && source) exports.everythingFrom.push(nameIn(source));
  else if (first?.type === 'namespace_export') exports.named.set(first.lastChild?.text ?? '', lazy(module));
  for (const specifier of first?.type === 'export_clause' ? childrenOf(first) : []) {
    const name = fieldOf(specifier, 'name');
    if (!name) continue;
    const slot = source ? lazy(() => importFrom(module(), nameIn(name))) : slotFor(name, scope);
    exports.named.set(nameIn(fieldOf(specifier, 'alias') ?? name), slot);
  }
  if (!declaration || keyword === 'default') return;
  const declarators = fieldOf(declaration, 'name') ? [declaration] : childrenOf(declaration);
  for (const declarator of declarators) {
    const names =
      fieldOf(declarator, 'name')?.descendantsOfType(['identifier', 'shorthand_property_identifier_pattern']) ?? [];
    for (const { text } of names) exports.named.set(text, scope.bindings.get(text) ?? known(unknown));
  }
}

function readAssignment(assignment: Node | null, scope: Scope, exports: Exports): void {
  if (assignment?.type !== 'assignment_expression') return;
  const right = fieldOf(assignment, 'right');
  const target = /^(?:module\.exports|exports(?=\.))(?:\.([\w$]+)(.*))?$/.exec(fieldOf(assignment, 'left')?.text ?? '');
  if (!target || !right) return;
  const [, name, deeper] = target;
  if (name === undefined) exports.whole = slotFor(right, scope);
  else exports.named.set(name, deeper ? known(unknown) : slotFor(right, scope));
}
