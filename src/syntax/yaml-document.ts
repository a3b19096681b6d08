import { type Document, Lexer, Parser, parseDocument } from 'yaml';
import { limits } from '../model/limits.js';
import { nestedTooDeeply } from '../source/time-limit.js';

/**
 * Throws UnreadableFile before the library can run out of stack: it would then compile a regex,
 * and V8 ends the whole process if it has no stack left for that.
 */
export function parseYaml(text: string, options: Parameters<typeof parseDocument>[1]): Document.Parsed {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > limits.configDepth) throw nestedTooDeeply();
  }
  return parseDocument(text, options);
}
