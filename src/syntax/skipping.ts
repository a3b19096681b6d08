import type { Range, Tree } from 'web-tree-sitter';
import type { Span } from './nodes.js';
import type { Parse } from './parser.js';

/** A function's body, from its opening bracket to its closing one, that needn't be parsed to list tests. */
export interface Skippable {
  span: Span;
  /** The function's name, if other code can call it. */
  name?: string;
}

/** How a language finds bodies by a quick look at the text. The parser confirms each one. */
export interface Skipping {
  /** In the order of the text, and not nested. A body in which one of `words` is used is not among them. */
  find(text: string, words: readonly string[]): Skippable[];
  /** For a language whose bodies have no brackets: the pair that the parser sees at their two ends. */
  brackets?: string;
}

/** Thrown by an outline that finds that it needs a skipped body after all. */
export class BodyNeeded extends Error {}

/** The lexer searches the ranges one by one for every token, so very many cost more than they save. */
const mostSkipped = 1500;

/**
 * Parses all but the insides of the bodies, which are most of a test file. Every offset and line
 * is that of the whole text. Undefined unless the rest parses cleanly, with each body as one node.
 */
export function parseSkipping(parse: Parse, text: string, all: Skippable[], brackets?: string): Tree | undefined {
  const bodies = longest(all.map(({ span }) => span).filter(([start, end]) => end - start > 2));
  if (bodies.length === 0) return undefined;
  const tree = parse(brackets ? withBrackets(text, bodies, brackets) : text, rangesAround(bodies, text));
  const root = tree.rootNode;
  const isNode = ([start, end]: Span) => {
    const node = root.descendantForIndex(start, end);
    return node?.startIndex === start && node.endIndex === end;
  };
  if (!root.hasError && bodies.every(isNode)) return tree;
  tree.delete();
  return undefined;
}

/** The bodies that overlap none of the `needed` spans, and whose function is named nowhere but in its header. */
export function outOfReach(bodies: Skippable[], needed: Span[], text: string): Skippable[] {
  const uses = new Map<string, number>();
  for (const { name } of bodies) if (name) uses.set(name, (uses.get(name) ?? 0) - 1);
  for (const word of (uses.size > 0 && text.match(/\w+/g)) || []) {
    const count = uses.get(word);
    if (count !== undefined) uses.set(word, count + 1);
  }
  const sorted = needed.toSorted((a, b) => a[0] - b[0]);
  let [next, reached] = [0, 0];
  return bodies.filter(({ span: [start, end], name }) => {
    for (let span = sorted[next]; span && span[0] < end; span = sorted[++next]) reached = Math.max(reached, span[1]);
    return reached <= start && !(name && uses.get(name));
  });
}

function longest(spans: Span[]): Span[] {
  if (spans.length <= mostSkipped) return spans;
  const kept = spans.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0])).slice(0, mostSkipped);
  return kept.sort((a, b) => a[0] - b[0]);
}

function withBrackets(text: string, bodies: Span[], [open, close]: string): string {
  let result = '';
  for (const [start, end] of bodies)
    result += text.slice(result.length, start) + open + text.slice(start + 1, end - 1) + close;
  return result + text.slice(result.length);
}

function rangesAround(bodies: Span[], text: string): Range[] {
  let [row, lineStart, lineEnd] = [0, 0, text.indexOf('\n')];
  const pointAt = (index: number) => {
    for (; lineEnd >= 0 && lineEnd < index; row++)
      [lineStart, lineEnd] = [lineEnd + 1, text.indexOf('\n', lineEnd + 1)];
    return { row, column: index - lineStart };
  };
  const starts = [0, ...bodies.map(([, end]) => end - 1)];
  return starts.map((startIndex, index) => {
    const endIndex = (bodies[index]?.[0] ?? text.length - 1) + 1;
    return { startIndex, endIndex, startPosition: pointAt(startIndex), endPosition: pointAt(endIndex) };
  });
}

/** Tells whether a stretch holds one of the sorted offsets. It must be asked in the order of the text. */
export function offsetFinder(offsets: number[]): (span: Span) => boolean {
  let next = 0;
  return ([start, end]) => {
    while ((offsets[next] ?? end) < start) next++;
    return (offsets[next] ?? end) < end;
  };
}
