import { childrenOf, extentOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { dottedName, readExpression } from './expressions.js';
import type { Binding, Expression } from './outline.js';

const mutatingMethods = 'append|extend|add|insert|remove|pop|clear|update|discard|setdefault';
const mutators = new RegExp(`^([\\w.]+)\\.(${mutatingMethods})\\(`);

/** An assignment, or a change to a collection, which is read as binding the name anew. */
export function readEffect(node: Node, text: string): Binding[] {
  if (node.type === 'call') return readMutation(node, text);
  if (!node.type.endsWith('assignment')) return [];
  const [left, right] = [fieldOf(node, 'left'), fieldOf(node, 'right')];
  if (!left || !right) return [];
  const name = dottedName(left.text);
  if (!name) return forget(left, node);
  if (right.type === 'assignment') {
    const chain = readEffect(right, text);
    return [...chain, ...chain.slice(-1).map((binding) => ({ ...binding, name }))];
  }
  const value = readExpression(right, text);
  if (node.type === 'assignment') return [bind(name, value, node)];
  return fieldOf(node, 'operator')?.type === '+=' ? [extend(name, value, node)] : forget(left, node);
}

function readMutation(node: Node, text: string): Binding[] {
  const [, name, method] = mutators.exec(text.slice(node.startIndex, node.endIndex)) ?? [];
  if (!name) return [];
  const call = readExpression(node, text);
  const [argument] = call.kind === 'call' ? call.args : [];
  const { span } = call;
  if (argument && method === 'append') return [extend(name, { kind: 'list', items: [argument], span }, node)];
  if (argument && method === 'extend') return [extend(name, argument, node)];
  return [bind(name, { kind: 'opaque', span }, node)];
}

/** Binds the names in a target to values that are unknown. */
export function forget(target: Node, statement: Node): Binding[] {
  const names = target.type.endsWith('pattern') || target.type === 'pattern_list' ? childrenOf(target) : [target];
  return names.flatMap((item) => {
    const name = dottedName((fieldOf(item, 'value') ?? item).text);
    return name ? bind(name, { kind: 'opaque', span: spanOf(statement) }, statement) : [];
  });
}

function extend(name: string, more: Expression, statement: Node): Binding {
  const span = spanOf(statement);
  return bind(name, { kind: 'sum', terms: [{ kind: 'name', name, span }, more], span }, statement);
}

function bind(name: string, value: Expression, statement: Node): Binding {
  return { kind: 'value', name, value, ...extentOf(statement) };
}

/** A loop that changes its variable, as `for rows in [A, B]: rows += …` does, changes what it runs over. */
export function readLoop(loop: Node, inner: Binding[]): Binding[] {
  const variable = fieldOf(loop, 'left')?.text;
  if (!inner.some(({ name }) => name === variable)) return inner;
  const items = childrenOf(fieldOf(loop, 'right')).filter((item) => item.type === 'identifier');
  return [...inner, ...items.flatMap((item) => forget(item, loop))];
}

/** A function, such as a registering decorator, may fill a module's collection while the module is imported. */
export function doubtChangedLater(bindings: Binding[], text: string): Binding[] {
  const isCollection = (binding: Binding) => binding.kind === 'value' && binding.value.kind === 'list';
  if (!bindings.some(isCollection)) return bindings;
  const change = new RegExp(String.raw`\n[ \t]+(\w+)(?:\.(?:${mutatingMethods})\(|\[[^\]\n]*\] *=[^=]| *\+=)`, 'g');
  const changed = new Set(
    bindings
      .filter(({ kind, name }) => (kind === 'function' || kind === 'class') && !/^test/i.test(name))
      .flatMap(({ span }) => [...text.slice(...span).matchAll(change)].map((match) => match[1])),
  );
  return bindings.map((binding) => {
    if (binding.kind !== 'value' || !isCollection(binding) || !changed.has(binding.name)) return binding;
    const { span } = binding.value;
    return { ...binding, value: { kind: 'sum', terms: [binding.value, { kind: 'opaque', span }], span } };
  });
}
