import { withinFileLimits } from '../source/time-limit.js';

export type Table = Record<string, unknown>;

export const isTable = (value: unknown): value is Table => typeof value === 'object' && value !== null;

/** Gives `read` the document, and holds both to a file's limits. Throws if the text is not TOML. */
export async function readToml<T>(text: string, read: (document: Table) => T): Promise<T> {
  const { parse, TomlError } = await import('smol-toml');
  try {
    return withinFileLimits(() => read(parse(text)));
  } catch (cause) {
    throw cause instanceof TomlError ? new SyntaxError(`line ${cause.line}: ${cause.message}`, { cause }) : cause;
  }
}
