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
