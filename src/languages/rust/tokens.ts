import type { Extent } from '../../syntax/nodes.js';

/**
 * A token tree, which is all that the grammar makes of macros and attributes. Expansion moves tokens
 * between files, so each knows where it is written.
 */
export interface Token extends Extent {
  /** Of a group, its opening bracket. */
  text: string;
  /** Set for a group. */
  inner?: Token[];
  /** Set once a token may have left its file. */
  file?: string;
}

/** A stretch of a file that is split into tokens only when it is needed. */
export interface Snippet {
  text: string;
  offset: number;
  line: number;
}

const lexeme =
  /\s+|\/\/.*|\/\*|[bc]?r(#*)"[\s\S]*?"\1|[bc]?"(?:[^"\\]|\\[\s\S])*"|b?'(?:[^'\\]|\\.[\w{}]*)'|\d\w*(?:\.\d\w*)?|(?:r#|')?[\p{L}_][\p{L}\p{N}_]*|=>|->|::|\.\.=?|[=!]=|[\s\S]/uy;

export function tokenise({ text, offset, line: firstLine }: Snippet, file?: string): Token[] {
  const top: Token[] = [];
  const open: Token[] = [];
  let line = firstLine;
  for (let start = 0; start < text.length; ) {
    lexeme.lastIndex = start;
    const first = lexeme.exec(text)?.[0] ?? text.slice(start);
    const word = first === '/*' ? text.slice(start, commentEnd(text, start)) : first;
    const endLine = word.includes('\n') ? line + word.split('\n').length - 1 : line;
    const token: Token = { text: word, line, endLine, span: [offset + start, offset + start + word.length], file };
    if (/^[)\]}]$/.test(word)) {
      const group = open.pop();
      if (group) Object.assign(group, { endLine, span: [group.span[0], token.span[1]] });
    } else if (!/^(?:\s|\/[/*])/.test(word)) {
      (open.at(-1)?.inner ?? top).push(token);
      if (/^[([{]$/.test(word)) open.push(Object.assign(token, { inner: [] }));
    }
    start += word.length;
    line = endLine;
  }
  return top;
}

/** Block comments nest. */
function commentEnd(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

export function isIdentifier(token: Token | undefined): boolean {
  return /^(?:r#)?[\p{L}_][\p{L}\p{N}_]*$/u.test(token?.text ?? '');
}

/** The non-empty runs between separators. */
export function splitAt(separator: string, tokens: Token[] = []): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** The tokens, and those inside them. */
export function flatten(tokens: Token[]): Token[] {
  return tokens.flatMap((token) => [token, ...flatten(token.inner ?? [])]);
}

/** The path that tokens start with, as in `tokio::test`, and what follows it. */
export function splitPath(tokens: Token[]): { path: string; rest: Token[] } {
  let end = 0;
  while (tokens[end]?.text === '::' || (isIdentifier(tokens[end]) && !isIdentifier(tokens[end - 1]))) end++;
  const path = tokens.slice(0, end).map(({ text }) => text);
  return { path: path.join('').replace(/^::/, ''), rest: tokens.slice(end) };
}

export function lastSegment(path: string): string {
  return path.slice(path.lastIndexOf(':') + 1);
}
