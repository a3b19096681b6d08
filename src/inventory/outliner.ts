import type { Language } from '../languages/language.js';
import { UnreadableFile } from '../model/errors.js';
import type { Node, Span } from '../syntax/nodes.js';
import { parserFor } from '../syntax/parser.js';
import { parseRecovering } from '../syntax/recovery.js';
import { BodyNeeded, parseSkipping, type Skippable } from '../syntax/skipping.js';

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

export function createOutliner(): Outliner {
  const byBlob = new Map<string, Promise<Outlined>>();
  return {
    outline(file, blob, words) {
      const make = () => makeOutline(file, words);
      if (blob === undefined) return make();
      const key = `${file.language.grammar(file.path)} ${blob}`;
      const outlined = byBlob.get(key) ?? make();
      byBlob.set(key, outlined);
      return outlined;
    },
  };
}
