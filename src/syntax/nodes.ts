import type { Node } from 'web-tree-sitter';

export type { Node };

/** Offsets into a file's decoded text; the end is exclusive. */
export type Span = [start: number, end: number];

/** Where a definition stands in its file. */
export interface Extent {
  line: number;
  endLine: number;
  span: Span;
}

export function spanOf(node: Node): Span {
  return [node.startIndex, node.endIndex];
}

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

/** From the start of `first` to the end of `last`. */
export function extentOf(first: Node, last: Node = first): Extent {
  return { line: lineOf(first), endLine: last.endPosition.row + 1, span: [first.startIndex, last.endIndex] };
}

/** Named children without comments. */
export function childrenOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter((child) => !child.type.endsWith('comment')) ?? [];
}

export function fieldOf(node: Node | null | undefined, field: string): Node | undefined {
  return node?.childForFieldName(field) ?? undefined;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer[0] <= inner[0] && inner[1] <= outer[1];
}

/** What is left of a span once the `gaps` inside it are cut out. They may overlap, and come in any order. */
export function spanWithout(span: Span, gaps: Span[]): Span[] {
  const [start, end] = span;
  const spans: Span[] = [];
  let from = start;
  for (const gap of gaps.filter((each) => contains(span, each)).sort((a, b) => a[0] - b[0])) {
    if (from < gap[0]) spans.push([from, gap[0]]);
    from = Math.max(from, gap[1]);
  }
  return from < end ? [...spans, [from, end]] : spans;
}

/** The nodes above `node` and below `outer`, nearest first. */
export function nodesBetween(node: Node, outer: Node): Node[] {
  const nodes: Node[] = [];
  for (let above = node.parent; above && above.id !== outer.id; above = above.parent) nodes.push(above);
  return nodes;
}
