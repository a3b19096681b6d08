import type { Span } from '../../syntax/nodes.js';
import { isName, type Token } from './tokens.js';

/** A token. An opening bracket holds what it encloses, and ends where that does. */
export interface Item extends Token {
  items?: Item[];
  endLine?: number;
}

const openers = new Map([
  [')', '('],
  [']', '['],
  ['}', '{'],
]);

/**
 * Nests tokens by their brackets; a namespace's content stays at the top level. A line that starts with
 * one of `heads` is always at the top level, so an unclosed bracket affects only the definition that it is in.
 */
export function nest(tokens: Token[], heads: readonly string[] = []): Item[] {
  const top: Item[] = [];
  const open: Item[] = [];
  const closeFrom = (depth: number, last: Token | undefined, isUnclosed: boolean) => {
    for (const group of open.splice(depth)) {
      group.end = last?.end ?? group.end;
      group.endLine = last?.line;
      group.isUnclosed = isUnclosed;
    }
  };
  for (const [index, token] of tokens.entries()) {
    const { text } = token;
    if (token.leads && heads.includes(text) && tokens[index + 1]?.text === '(') closeFrom(0, tokens[index - 1], true);
    const opener = openers.get(text);
    if (open.length === 0 && (opener || (text === '{' && endsInScopeHead(top)))) top.push({ ...token, text: ';' });
    else if (opener) {
      const depth = text === '}' ? open.findLastIndex((group) => group.text === '{') : open.length - 1;
      if (open[depth]?.text === opener) closeFrom(depth, token, false);
    } else {
      const item: Item = text === '(' || text === '[' || text === '{' ? groupFrom(token) : token;
      (open.at(-1)?.items ?? top).push(item);
      if (item.items) open.push(item);
    }
  }
  closeFrom(0, tokens.at(-1), true);
  return top;
}

/** Spelled out, since spreading a token and then adding to it is several times slower. */
function groupFrom({ text, start, end, line, leads, guard }: Token): Item {
  return { text, start, end, line, leads, guard, isUnclosed: false, items: [], endLine: line };
}

function endsInScopeHead(items: Item[]): boolean {
  if (items.at(-2)?.text === 'extern') return true;
  return items.findLast(({ text }) => text === 'namespace' || !(isName(text) || text === '::'))?.text === 'namespace';
}

export function spanOfItems(items: Item[]): Span {
  return [items[0]?.start ?? 0, items.at(-1)?.end ?? 0];
}

/** Splits at commas. The preprocessor, unlike the compiler, takes no notice of angle brackets. */
export function splitAtCommas(items: Item[] = []): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items) {
    if (item.text === ',') parts.push([]);
    else parts.at(-1)?.push(item);
  }
  return parts.at(-1)?.length ? parts : parts.slice(0, -1);
}

/** Nests template arguments as well. A `<` that nothing closes is an operator. */
export function nestAngles(items: Item[] = []): Item[] {
  const result: Item[] = [];
  const open: number[] = [];
  for (const [index, item] of items.entries()) {
    const opener = item.text === '>' && !/^\d/.test(items[index + 1]?.text ?? '') ? open.pop() : undefined;
    const [first, ...inner] = opener === undefined ? [] : result.splice(opener);
    if (item.text === '<' && isName(result.at(-1)?.text) && items[index + 1]?.text !== '<') open.push(result.length);
    result.push(first ? { ...first, items: inner, end: item.end } : item);
  }
  return result;
}
