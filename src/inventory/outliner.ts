import type { Language } from '../languages/language.js';
import { UnreadableFile } from '../model/errors.js';
import type { Node, Span } from '../syntax/nodes.js';
import { parserFor } from '../syntax/parser.js';
import { parseRecovering } from '../syntax/recovery.js';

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

/** Parses a file for `read`, and frees the tree. */
export async function readSyntax<T>(
  { language, path, text }: SourceFile,
  read: (root: Node, broken: Span[]) => T,
): Promise<T> {
  const parse = await parserFor(language.grammar(path));
  const { tree, broken } = parseRecovering(parse, language.prepare?.(text) ?? text, language.recovery);
  try {
    return read(tree.rootNode, broken);
  } catch (error) {
    if (error instanceof RangeError) throw new UnreadableFile('the code is nested too deeply', { cause: error });
    throw error;
  } finally {
    tree.delete();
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
      const make = async () =>
        file.language.outlineText?.(file.text, words) ??
        readSyntax(file, (root, broken) => ({
          outline: file.language.outline(root, file.text, words),
          broken,
        }));
      if (blob === undefined) return make();
      const key = `${file.language.grammar(file.path)} ${blob}`;
      const outlined = byBlob.get(key) ?? make();
      byBlob.set(key, outlined);
      return outlined;
    },
  };
}
