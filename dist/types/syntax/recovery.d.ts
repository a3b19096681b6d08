import type { Tree } from 'web-tree-sitter';
import { type Span } from './nodes.js';
import type { Parse } from './parser.js';
/** How to find a language's test definitions in a file that doesn't parse. */
export interface Recovery {
    /** Matches a line, less its indentation, that starts a test or a function. */
    start: RegExp;
    /** A global pattern for strings of several lines, whose indentation says nothing of where a definition ends. */
    longStrings?: RegExp;
    /** Makes a definition a valid file, in a language that allows none at the top level. */
    standalone?(definition: string): string;
    /** Matches what opens a body in braces, so that a header of several lines can stay when the body goes. */
    bodyStart?: RegExp;
    /** A short member that takes the place of a lost definition, lest the attributes above it fall to the next one. */
    placeholder?: string;
}
/**
 * Parses so that a syntax error costs at most the definition that it is in. An unclosed bracket or
 * string makes tree-sitter swallow what follows, but indentation still tells where the definition
 * ends. Such a definition is blanked, so that every other offset and line stays as it was.
 */
export declare function parseRecovering(parse: Parse, text: string, recovery?: Recovery): {
    tree: Tree;
    broken: Span[];
};
