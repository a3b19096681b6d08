import type { Tree } from 'web-tree-sitter';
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
export declare class BodyNeeded extends Error {
}
/**
 * Parses all but the insides of the bodies, which are most of a test file. Every offset and line
 * is that of the whole text. Undefined unless the rest parses cleanly, with each body as one node.
 */
export declare function parseSkipping(parse: Parse, text: string, all: Skippable[], brackets?: string): Tree | undefined;
/** The bodies that overlap none of the `needed` spans, and whose function is named nowhere but in its header. */
export declare function outOfReach(bodies: Skippable[], needed: Span[], text: string): Skippable[];
/** Tells whether a stretch holds one of the sorted offsets. It must be asked in the order of the text. */
export declare function offsetFinder(offsets: number[]): (span: Span) => boolean;
