import { readFileSync } from 'node:fs';
import type { Language, Query, Range, Tree } from 'web-tree-sitter';
import { UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { nestedTooDeeply, OutOfTime, withinFileLimits } from '../source/time-limit.js';
import { isDeeperThan } from './depth.js';
import { type GrammarName, wasmPath } from './grammars.js';
import { isTrap, type Runtime, startRuntime } from './runtime.js';
import { limitTieringFor } from './tiering.js';

/** The caller owns the tree and must `delete()` it: it lives in WASM memory. */
export type Parse = (text: string, only?: Range[]) => Tree;

interface Loaded {
  runtime: Promise<Runtime>;
  parsers: Map<GrammarName, Promise<Parse>>;
}

let loaded: Loaded | undefined;
const runtimes = new WeakMap<Language, Runtime>();

/**
 * Runs synchronous work on one file, under a file's limits. A grammar is loaded the first time that
 * it is needed, and again after work was cut off inside the parser, so that one file can't spoil the next.
 */
export async function withParser<T>(grammar: GrammarName, work: (parse: Parse) => T): Promise<T> {
  loaded ??= { runtime: startRuntime(), parsers: new Map() };
  const used = loaded;
  const parser = used.parsers.get(grammar) ?? loadParser(grammar, used.runtime);
  used.parsers.set(grammar, parser);
  const [runtime, parse] = [await used.runtime, await parser];
  if (loaded !== used) return withParser(grammar, work);
  try {
    return withinFileLimits(() => work(parse));
  } catch (error) {
    const ranOutOfStack = error instanceof UnreadableFile && error.cause instanceof RangeError;
    if (isTrap(error) || ranOutOfStack || error instanceof OutOfTime) {
      runtime.abandon();
      loaded = undefined;
    }
    if (!isTrap(error)) throw error;
    const megabytes = limits.parserBytes / 1024 / 1024;
    throw new UnreadableFile(`the parser crashed, or needed more than ${megabytes} MB of memory`, { cause: error });
  }
}

/** `grammar` is a tree's `language`. Throws if the query is not valid. */
export function queryOf(grammar: Language, source: string): Query {
  const runtime = runtimes.get(grammar);
  if (!runtime) throw new Error('The grammar was not loaded here.');
  return new runtime.binding.Query(grammar, source);
}

async function loadParser(grammar: GrammarName, starting: Promise<Runtime>): Promise<Parse> {
  const runtime = await starting;
  limitTieringFor(grammar);
  const language = await runtime.binding.Language.load(readFileSync(wasmPath(grammar)));
  runtimes.set(language, runtime);
  const parser = new runtime.binding.Parser().setLanguage(language);
  return (text, includedRanges) => {
    const tree = parser.parse(text, null, { includedRanges });
    if (!tree) throw new UnreadableFile('the parser gave up on the file');
    if (!isDeeperThan(tree.rootNode, limits.syntaxDepth)) return tree;
    tree.delete();
    throw nestedTooDeeply();
  };
}
