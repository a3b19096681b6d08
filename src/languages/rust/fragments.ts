import { isIdentifier, splitPath, type Token } from './tokens.js';

/** Where the fragment of a kind, such as `expr`, that starts at `at` ends; undefined if none starts there. */
export function fragmentEnd(kind: string, tokens: Token[], at: number): number | undefined {
  const token = tokens[at];
  if (kind === 'vis') return token?.text === 'pub' ? at + (tokens[at + 1]?.text === '(' ? 2 : 1) : at;
  if (!token) return undefined;
  const one = (matches: boolean) => (matches ? at + 1 : undefined);
  switch (kind) {
    case 'tt':
      return at + 1;
    case 'ident':
      return one(isIdentifier(token) && token.text !== '_');
    case 'lifetime':
      return one(/^'\w+$/.test(token.text));
    case 'block':
      return one(token.text === '{');
    case 'literal':
      return token.text === '-' ? at + 2 : one(/^(?:\d|true$|false$)|["'#]$/.test(token.text));
    case 'item':
      return itemEnd(tokens, at);
    case 'meta':
      return splitPath([token]).path === '' && token.text !== '::' ? undefined : runEnd(tokens, at, /^[,;]$/, false);
    case 'ty':
    case 'path':
      return runEnd(tokens, at, /^(?:[,;:=|>{]|=>|as|where)$/, true);
    case 'pat':
    case 'pat_param':
      return runEnd(tokens, at, /^(?:[,=]|=>|if|in)$/, false);
    default:
      return /^[@#:=]$/.test(token.text) ? undefined : runEnd(tokens, at, /^(?:[,;]|=>)$/, false);
  }
}

function itemEnd(tokens: Token[], at: number): number | undefined {
  for (let end = at; end < tokens.length; end++) {
    if (tokens[end]?.text === ';') return end + 1;
    if (tokens[end]?.text === '{') return end + (tokens[end + 1]?.text === ';' ? 2 : 1);
  }
  return undefined;
}

/**
 * Rust allows only a few tokens after each kind of fragment, so the first of them ends it, unless
 * it stands in angle brackets or among a closure's parameters.
 */
function runEnd(tokens: Token[], at: number, follower: RegExp, isType: boolean): number | undefined {
  let depth = 0;
  let inParameters = false;
  let end = at;
  for (; end < tokens.length; end++) {
    const text = tokens[end]?.text ?? '';
    const previous = end === at ? undefined : tokens[end - 1]?.text;
    if (depth === 0 && !inParameters && follower.test(text)) break;
    if (text === '<' && (isType || depth > 0 || previous === undefined || previous === '::')) depth++;
    else if (text === '>' && depth > 0) depth--;
    else if (text === '|') inParameters = !inParameters && (previous === undefined || previous === 'move');
  }
  return end > at ? end : undefined;
}
