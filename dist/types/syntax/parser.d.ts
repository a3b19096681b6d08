import type { Language, Query, Range, Tree } from 'web-tree-sitter';
import type { GrammarName } from './grammars.js';
/** The caller owns the tree and must `delete()` it: it lives in WASM memory. */
export type Parse = (text: string, only?: Range[]) => Tree;
/**
 * Runs synchronous work on one file, under a file's limits. A grammar is loaded the first time that
 * it is needed, and again after work was cut off inside the parser, so that one file can't spoil the next.
 */
export declare function withParser<T>(grammar: GrammarName, work: (parse: Parse) => T): Promise<T>;
/** `grammar` is a tree's `language`. Throws if the query is not valid. */
export declare function queryOf(grammar: Language, source: string): Query;
