import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { builtinFrameworks } from '../frameworks/builtin.js';
import type { Language } from '../languages/language.js';
import { UnreadableFile } from '../model/errors.js';
import type { Node, Span } from '../syntax/nodes.js';
import { parserFor } from '../syntax/parser.js';
import { parseRecovering } from '../syntax/recovery.js';
import { BodyNeeded, parseSkipping, type Skippable } from '../syntax/skipping.js';
import type { Cache } from './cache.js';

export interface SourceFile {
  language: Language;
  path: string;
  text: string;
}

export interface Outlined {
  outline: unknown;
  /** The stretches that don't parse. */
  broken: Span[];
}

/** Parses a file for `read`, and frees the tree. The `skipped` bodies may be empty in it. */
export async function readSyntax<T>(
  { language, path, text }: SourceFile,
  read: (root: Node, broken: Span[]) => T,
  skipped: Skippable[] = [],
): Promise<T> {
  const parse = await parserFor(language.grammar(path));
  const prepared = language.prepare?.(text) ?? text;
  const partial = parseSkipping(parse, prepared, skipped, language.skipping?.brackets);
  const { tree, broken } = partial
    ? { tree: partial, broken: [] }
    : parseRecovering(parse, prepared, language.recovery);
  try {
    return read(tree.rootNode, broken);
  } catch (error) {
    if (error instanceof RangeError) throw new UnreadableFile('the code is nested too deeply', { cause: error });
    throw error;
  } finally {
    tree.delete();
  }
}

export async function makeOutline(file: SourceFile, words: readonly string[]): Promise<Outlined> {
  const { language, text } = file;
  const read = (root: Node, broken: Span[]) => ({ outline: language.outline(root, text, words), broken });
  try {
    return language.outlineText?.(text, words) ?? (await readSyntax(file, read, language.skipping?.find(text, words)));
  } catch (error) {
    if (!(error instanceof BodyNeeded)) throw error;
    return readSyntax(file, read);
  }
}

/** Makes outlines. The two sides of a diff share one, so that a file that both have is parsed once. */
export interface Outliner {
  outline(file: SourceFile, blob: string | undefined, words: readonly string[]): Promise<Outlined>;
}

/** Shorter text parses faster than a cache entry is read. */
const shortestCached = 2000;
/** The length of the texts whose outlines stay in memory. */
export const rememberedText = 4_000_000;

export function createOutliner(cache?: Cache): Outliner {
  const recent = new LRUCache<string, Promise<Outlined>>({ maxSize: rememberedText });
  return {
    outline(file, blob, words) {
      const { language, path, text } = file;
      const content = blob ?? blobIdOf(text);
      const key = `outline ${language.name} ${language.grammar(path)} ${content} ${words}`;
      const make = async () => {
        const store = text.length >= shortestCached && isBuiltin(language) ? cache : undefined;
        const cached = store?.get<Outlined>(key);
        const outlined = cached ?? (await makeOutline(file, words));
        if (!cached) store?.set(key, outlined);
        return outlined;
      };
      const outlined = recent.get(key) ?? make();
      recent.set(key, outlined, { size: Math.min(text.length + 1, rememberedText) });
      return outlined;
    },
  };
}

/** The cache's version covers only Rollcall's own code. */
function isBuiltin(language: Language): boolean {
  return builtinFrameworks.some(({ languages }) => languages.includes(language));
}

/** The id that git will give the text, so that committing a file doesn't lose its entry. */
function blobIdOf(text: string): string {
  return createHash('sha1')
    .update(`blob ${Buffer.byteLength(text)}\0`)
    .update(text)
    .digest('hex');
}
