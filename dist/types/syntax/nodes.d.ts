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
export declare function spanOf(node: Node): Span;
export declare function lineOf(node: Node): number;
/** From the start of `first` to the end of `last`. */
export declare function extentOf(first: Node, last?: Node): Extent;
/** Named children without comments. */
export declare function childrenOf(node: Node | null | undefined): Node[];
export declare function fieldOf(node: Node | null | undefined, field: string): Node | undefined;
export declare function contains(outer: Span, inner: Span): boolean;
/** What is left of a span once the `gaps` inside it are cut out. They may overlap, and come in any order. */
export declare function spanWithout(span: Span, gaps: Span[]): Span[];
/** The nodes above `node` and below `outer`, nearest first. */
export declare function nodesBetween(node: Node, outer: Node): Node[];
