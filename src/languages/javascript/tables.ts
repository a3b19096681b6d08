import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import { callBuiltin } from './builtins.js';
import { evaluate, slotFor } from './evaluate.js';
import type { Table } from './model.js';
import type { Scope } from './scope.js';
import { list, type Slot } from './values.js';

/** The rows that iterating over a value gives. */
export function tableOf(slot: Slot): Table {
  const { node } = slot;
  if (node?.type === 'template_string' && node.parent?.type === 'call_expression') return templateTable(node);
  const whole = node ? [spanOf(node)] : [];
  const value = slot.get();
  if (value.kind !== 'list') return { count: null, rows: whole };
  const rows = value.items.flatMap((item): Span[] => (item.node ? [spanOf(item.node)] : []));
  return { count: value.open ? null : value.items.length, rows: rows.length === value.items.length ? rows : whole };
}

/** Like `tableOf`, where an object's entries are rows too. */
export function datasetOf(slot: Slot): Table {
  const value = slot.get();
  if (value.kind !== 'record') return tableOf(slot);
  return tableOf({ node: slot.node, get: () => list([...value.entries.values()], value.open) });
}

/** A tagged template: a line of headings, then one `${…}` a cell. */
function templateTable(template: Node): Table {
  const cells = template.namedChildren.filter(({ type }) => type === 'template_substitution');
  const columns = template.text.split('${', 1).join('').split('|').length;
  if (cells.length % columns !== 0) return { count: null, rows: [spanOf(template)] };
  const rows = cells.flatMap((cell, index): Span[] =>
    index % columns === 0 ? [[cell.startIndex, (cells[index + columns - 1] ?? cell).endIndex]] : [],
  );
  return { count: rows.length, rows };
}

/** The passes of a loop statement. */
export function passesOf(loop: Node, scope: Scope): Table {
  const source = fieldOf(loop, 'right');
  if (source) {
    const slot = slotFor(source, scope);
    const overKeys = fieldOf(loop, 'operator')?.type === 'in';
    return tableOf(overKeys ? { node: source, get: () => callBuiltin('Object.keys', [slot]) ?? slot.get() } : slot);
  }
  const condition = fieldOf(loop, 'condition');
  const test = condition?.type === 'expression_statement' ? childrenOf(condition)[0] : condition;
  const limit = fieldOf(test, 'right');
  const listed = limit?.text.endsWith('.length') ? fieldOf(limit, 'object') : undefined;
  const rows = listed ? tableOf(slotFor(listed, scope)).rows : test ? [spanOf(test)] : [];
  return { count: test ? countedPasses(loop, test, scope) : null, rows };
}

/** For `for (let i = a; i < b; i++)` with known bounds. */
function countedPasses(loop: Node, test: Node, scope: Scope): number | null {
  const [declarator] = childrenOf(fieldOf(loop, 'initializer'));
  const counter = fieldOf(declarator, 'name')?.text;
  const step = fieldOf(loop, 'increment')?.text.replace(/\s/g, '') ?? '';
  const operator = fieldOf(test, 'operator')?.type ?? '';
  if (fieldOf(test, 'left')?.text !== counter || !['<', '<='].includes(operator)) return null;
  if (![`${counter}++`, `++${counter}`, `${counter}+=1`].includes(step)) return null;
  const [from, to] = [fieldOf(declarator, 'value'), fieldOf(test, 'right')].map((bound) => {
    const value = evaluate(bound, scope);
    return value.kind === 'primitive' && Number.isInteger(value.value) ? Number(value.value) : undefined;
  });
  return from === undefined || to === undefined ? null : Math.max(0, to - from + Number(operator === '<='));
}
