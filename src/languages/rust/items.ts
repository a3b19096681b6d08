import { type Attribute, attributeOf, type Contents, type Item, parametersIn, type Written } from './outline.js';
import { isIdentifier, lastSegment, splitPath, type Token } from './tokens.js';

const qualifier = /^(?:pub|async|unsafe|const|extern|default|\(|".*")$/;

/** The items in tokens that the grammar hasn't parsed: a macro's arguments, or what it expands to. */
export function itemsIn(tokens: Token[]): Contents {
  const contents: Contents = { attributes: [], items: [] };
  let attributes: Attribute[] = [];
  let start = 0;
  for (let at = 0; at < tokens.length; at++) {
    const [before, previous, token] = [tokens[at - 2], tokens[at - 1], tokens[at]];
    if (token?.text === '[' && previous?.text === '#' && start === at - 1)
      attributes.push(attributeOf(previous, token));
    else if (token?.text === '[' && before?.text === '#' && start === at - 2) {
      contents.attributes.push(attributeOf(before, token));
    } else if (token?.text === ';' || token?.text === '{') {
      contents.items.push(...itemsOf(tokens.slice(start, at + 1), attributes));
      attributes = [];
    } else continue;
    start = at + 1;
  }
  contents.items.push(...itemsOf(tokens.slice(start), attributes));
  return contents;
}

/** `tokens` are one item, up to its `;` or its braces. */
function itemsOf(all: Token[], attributes: Attribute[]): Item[] {
  const tokens = all.slice(
    Math.max(
      0,
      all.findIndex(({ text }) => !qualifier.test(text)),
    ),
  );
  const [keyword, second, third, fourth] = tokens;
  const last = tokens.at(-1);
  if (!keyword || !last) return [];
  const place = { ...stretch(attributes[0] ?? keyword, last), attributes };
  const name = second && nameIn(second);
  if (keyword.text === 'fn' && name && last.inner) {
    const parameters = parametersIn(tokens.find(({ text }) => text === '(')?.inner ?? []);
    const { line, endLine, span, file } = last;
    const rest = tokens.slice(2);
    const body = { line, endLine, span, file };
    return [{ kind: 'function', name: name.text, ...place, parameters, body, tokens: { name, rest } }];
  }
  if (keyword.text === 'mod' && name) {
    const contents = last.inner && itemsIn(last.inner);
    const every = [...attributes, ...(contents?.attributes ?? [])];
    return [{ kind: 'module', name: name.text, ...place, attributes: every, items: contents?.items }];
  }
  if (keyword.text === 'macro_rules' && third && fourth?.inner) {
    return [{ kind: 'macro', name: third.text, ...place, content: fourth }];
  }
  const { path, rest } = splitPath(tokens);
  if (rest[0]?.text === '!' && rest[1]?.inner) {
    return [{ kind: 'invocation', name: lastSegment(path), ...place, content: rest[1] }];
  }
  return /^(?:if|else)$/.test(keyword.text) ? branchItems(tokens) : [];
}

/** A branch of `cfg_if!`. Its condition counts for each item, and an `else` is as conditional as its `if`. */
function branchItems(tokens: Token[]): Item[] {
  const [keyword] = tokens;
  const last = tokens.at(-1);
  if (!keyword || !last?.inner) return [];
  const written = keyword.text === 'if' ? parametersIn(tokens)[0] : undefined;
  const conditions = written ?? [{ ...keyword, path: 'cfg', arguments: [keyword] }];
  return itemsIn(last.inner).items.map((item) => ({ ...item, attributes: [...conditions, ...item.attributes] }));
}

/** From one piece to another, if they are written in that order in one file; else the last alone. */
function stretch(first: Written, last: Written): Written {
  const { line, span } = first.file === last.file && first.span[0] <= last.span[0] ? first : last;
  return { line, endLine: last.endLine, span: [span[0], last.span[1]], file: last.file };
}

const spellings: Record<string, (text: string) => string> = {
  lower: (text) => text.toLowerCase(),
  upper: (text) => text.toUpperCase(),
  snake: (text) => text.replace(/(?<=[^_])\p{Lu}/gu, '_$&').toLowerCase(),
};

/** An identifier, or the `[<test_ $name:lower>]` of the paste crate, placed where its last foreign piece is. */
function nameIn(token: Token): Token | undefined {
  if (token.inner?.[0]?.text !== '<') return isIdentifier(token) ? token : undefined;
  const pieces = token.inner.slice(1, -1);
  const words: string[] = [];
  pieces.forEach(({ text }, index) => {
    if (text === ':') return;
    if (pieces[index - 1]?.text !== ':') words.push(text.replace(/^r#|"/g, ''));
    else if (Object.hasOwn(spellings, text)) words.push(spellings[text]?.(words.pop() ?? '') ?? '');
  });
  const isForeign = ({ file, span }: Token) =>
    file !== token.file || span[0] < token.span[0] || span[0] > token.span[1];
  return { ...(pieces.findLast(isForeign) ?? token), text: words.join(''), inner: undefined };
}
