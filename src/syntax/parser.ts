import { readFileSync } from 'node:fs';
import { Language, Parser, type Range, type Tree } from 'web-tree-sitter';
import { UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { type GrammarName, wasmPath } from './grammars.js';
import { limitTieringFor } from './tiering.js';

/** The caller owns the tree and must `delete()` it: it lives in WASM memory. */
export type Parse = (text: string, only?: Range[]) => Tree;

let runtime: Promise<void> | undefined;
const parsers = new Map<GrammarName, Promise<Parse>>();

/** Loads a grammar the first time that it is needed. */
export function parserFor(grammar: GrammarName): Promise<Parse> {
  const parser = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}

async function loadParser(grammar: GrammarName): Promise<Parse> {
  runtime ??= Parser.init({ wasmBinary: readFileSync(wasmPath('runtime')) });
  await runtime;
  limitTieringFor(grammar);
  const parser = new Parser().setLanguage(await Language.load(readFileSync(wasmPath(grammar))));
  return (text, includedRanges) => {
    const deadline = performance.now() + limits.fileMilliseconds;
    const tree = parser.parse(text, null, { includedRanges, progressCallback: () => performance.now() > deadline });
    if (tree) return tree;
    parser.reset();
    throw new UnreadableFile(`parsing took more than ${limits.fileMilliseconds / 1000} seconds`);
  };
}
