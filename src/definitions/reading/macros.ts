import { namesOf, type Term } from '../../frameworks/terms.js';
import { type Item, nest, spanOfItems, splitAtCommas } from '../../languages/cpp/brackets.js';
import { preprocess } from '../../languages/cpp/preprocessor.js';
import { argumentAt } from './arguments.js';
import { termOfCallee, type WrittenCall } from './calls.js';
import type { Control } from './found.js';

const controlKinds = new Map<string, Control['kind']>([
  ['for', 'loop'],
  ['while', 'loop'],
  ['if', 'branch'],
  ['else', 'branch'],
  ['switch', 'branch'],
  ['catch', 'branch'],
]);

/** The calls of a C++ file, from its tokens: no grammar can parse a macro with a block that it hasn't seen defined. */
export function macroCallsIn(text: string, terms: Term[]): WrittenCall[] {
  const calls: WrittenCall[] = [];
  // Where no suite can hold them, tests are at the top level, even behind a bracket that is left open.
  const heads = terms.some(({ role }) => role === 'suite') ? [] : namesOf(terms, { form: 'call', role: 'test' });
  const pending = [{ items: nest(preprocess(text).code, heads), around: [] as Control[] }];
  for (let level = pending.pop(); level; level = pending.pop()) {
    const { items, around } = level;
    let controls = around;
    for (const [index, item] of items.entries()) {
      const kind = controlKinds.get(item.text);
      if (kind) controls = [...around, { kind, span: [item.start, item.end] }];
      if (item.items) pending.push({ items: item.items, around: controls });
      if (item.text === ';' || item.text === '{') controls = around;
      const call = items[index + 1]?.text === '(' && callOf(items.slice(index, index + 3), controls, text, terms);
      if (call && !/^(?:\.|->)$/.test(items[index - 1]?.text ?? '')) calls.push(call);
    }
  }
  return calls;
}

function callOf([name, list, next]: Item[], around: Control[], text: string, terms: Term[]): WrittenCall | undefined {
  const term = name && termOfCallee([name.text], terms)?.term;
  if (!name || !list || !term || name.guard?.reach === 'never') return undefined;
  const last = next?.text === '{' || next?.text === ';' ? next : list;
  const span = spanOfItems([name, last]);
  return {
    term,
    args: splitAtCommas(list.items).map((items) => argumentAt(spanOfItems(items), text)),
    block: last.text === '{' ? spanOfItems([last]) : undefined,
    chain: [],
    line: name.line,
    endLine: last.endLine ?? last.line,
    span,
    controls: name.guard ? [...around, { kind: 'branch', span: directiveSpan(name.guard.line, text) }] : around,
  };
}

function directiveSpan(line: number, text: string): Control['span'] {
  const start = text.split('\n', line - 1).join('\n').length;
  return [start, start];
}
