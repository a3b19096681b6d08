import type { Span } from '../../syntax/nodes.js';
import type { Item } from './brackets.js';
import { looksLikeMacro } from './tokens.js';

/** A statement that starts with a macro, or that calls a base class's method. */
export interface Step {
  name: string;
  /** The statement, with an `if` that guards nothing else. */
  span: Span;
  /** Whether every run of the block gets there. */
  certain: boolean;
}

export interface Block {
  span: Span;
  steps: Step[];
}

const assertion = /^(?:EXPECT|ASSERT)_/;
const branchWords = new Set(['(', 'else', 'do', ':']);

/** `method` is the name of the method that the block is the body of. */
export function blockOf(block: Item, method?: string): Block {
  const steps: Step[] = [];
  let mayHaveLeft = false;
  const visit = (group: Item, isReached: boolean, guarded?: Span) => {
    const items = group.items ?? [];
    let first = 0;
    for (const [index, item] of items.entries()) {
      const isPlain = index === first || (item.text === method && items[first + 1]?.text !== '(');
      const certain = isReached && isPlain && !mayHaveLeft && item.guard === block.guard;
      if (item.guard?.reach === 'never' && item.guard !== block.guard) first = index + 1;
      else if (item.items) {
        visit(item, certain && item.text === '{', item.text === '{' ? loneIf(items, first, index, index) : undefined);
        if (item.text === '{') first = index + 1;
      } else if (item.text === ';') first = index + 1;
      else if (item.text === 'return') mayHaveLeft = true;
      else if (isStep(items, index, first, method)) {
        const last = endOfStatement(items, index);
        const isAlone = index === 0 && last === items.length - 1;
        const own: Span = [item.start, items[last]?.end ?? item.end];
        steps.push({ name: item.text, span: (isAlone ? guarded : loneIf(items, first, index, last)) ?? own, certain });
      }
    }
  };
  visit(block, true);
  return { span: [block.start, block.end], steps };
}

function isStep(items: Item[], index: number, first: number, method?: string): boolean {
  const [before = '', text = '', after = ''] = [-1, 0, 1].map((offset) => items[index + offset]?.text);
  if (text === method) return before === '::';
  const isCall = after === '(' || after === ';';
  return isCall && (index === first || branchWords.has(before)) && looksLikeMacro(text) && !assertion.test(text);
}

function endOfStatement(items: Item[], from: number): number {
  let last = from;
  while (last < items.length - 1 && items[last]?.text !== ';') last++;
  return last;
}

/** The span of `if (…) branch`, if the statement from `first` is just that. */
function loneIf(items: Item[], first: number, branch: number, last: number): Span | undefined {
  const [keyword, end] = [items[first], items[last]];
  const isLone = keyword?.text === 'if' && branch === first + 2 && items[last + 1]?.text !== 'else';
  return isLone && end ? [keyword.start, end.end] : undefined;
}
