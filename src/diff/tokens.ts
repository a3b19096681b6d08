import type { Lexis } from '../languages/language.js';
import { contains, type Node, type Span } from '../syntax/nodes.js';

const tokenPattern = /[\p{L}\p{N}_$]+|\S/gu;
const closers = new Set([')', ']', '}']);
/** Node types in which brackets around a child change no precedence. */
const takesWholeExpression = /^(?:(?:assert|return)_statement|assignment|variable_declarator|arguments|argument_list)$/;

/** Splits stretches of one file into tokens that don't depend on layout, comments or quote style. */
export type Tokenise = (span: Span, holes?: Span[]) => string[];

/** The grammar finds the comments and strings, where a pattern would go astray; a pattern splits the rest. */
export function tokeniser(root: Node, text: string, lexis: Lexis): Tokenise {
  const { comments, strings, blocks = [], brackets = [] } = lexis;
  return (span, holes = []) => {
    const islands: { span: Span; token?: string }[] = holes.map((hole) => ({ span: hole }));
    const around = root.descendantForIndex(...span) ?? root;
    for (const node of around.descendantsOfType([...comments, ...strings, ...blocks, ...brackets])) {
      const { type, startIndex, endIndex } = node;
      if (!node.isNamed || !contains(span, [startIndex, endIndex])) continue;
      if (blocks.includes(type)) islands.push({ span: [endIndex, endIndex], token: '}' });
      else if (brackets.includes(type)) {
        if (takesWholeExpression.test(node.parent?.type ?? ''))
          islands.push({ span: [startIndex, startIndex + 1] }, { span: [endIndex - 1, endIndex] });
      } else {
        const token = strings.includes(type) ? plainString(text.slice(startIndex, endIndex)) : undefined;
        islands.push({ span: [startIndex, endIndex], token });
      }
    }
    islands.sort((a, b) => a.span[0] - b.span[0]);
    const pieces: string[][] = [];
    let position = span[0];
    for (const {
      span: [start, end],
      token,
    } of islands) {
      if (start < position) continue;
      pieces.push(text.slice(position, start).match(tokenPattern) ?? [], token === undefined ? [] : [token]);
      position = end;
    }
    pieces.push(text.slice(position, span[1]).match(tokenPattern) ?? []);
    return withoutOptionalPunctuation(pieces.flat());
  };
}

/** The tokens of code that there is no syntax tree for. */
export function roughTokens(code: string): string[] {
  return withoutOptionalPunctuation(code.replace(/['`]/g, '"').match(tokenPattern) ?? []);
}

function plainString(literal: string): string {
  const [, prefix = '', , content = literal] = /^(\w*)("""|'''|["'`])([\s\S]*)\2$/.exec(literal) ?? [];
  return `${prefix.toLowerCase().replace('u', '')}"${content.replace(/\\(["'`])/g, '$1')}"`;
}

/** Drops what formatters add and remove at will: semicolons, trailing commas, the brackets of `(x) =>`. */
function withoutOptionalPunctuation(all: string[]): string[] {
  const tokens = all.filter((token) => token !== ';');
  const isLoneParameter = (open: number) =>
    tokens[open] === '(' &&
    tokens[open + 2] === ')' &&
    tokens[open + 4] === '>' &&
    /^[=-]$/.test(tokens[open + 3] ?? '');
  return tokens
    .filter(
      (token, i) =>
        !(token === ',' && closers.has(tokens[i + 1] ?? '')) && !isLoneParameter(i) && !isLoneParameter(i - 2),
    )
    .map((token, i, kept) => (kept[i + 1] === ':' ? token.replace(/^"([\w$]+)"$/, '$1') : token));
}
