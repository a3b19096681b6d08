/** The `#if` that makes code count only in some builds (`maybe`), or in none (`never`). */
export interface Guard {
  reach: 'maybe' | 'never';
  line: number;
  directive: string;
  /** For an `#else` under no other condition: the lines of the branches that, with it, cover every build. */
  completes?: number[];
}

export interface Token {
  text: string;
  start: number;
  end: number;
  line: number;
  /** Nothing but white space and comments precedes it on its line. A backslash joins two lines into one. */
  leads: boolean;
  guard?: Guard;
  /** A bracket, comment or raw string that nothing closes. */
  isUnclosed?: boolean;
}

const tokenPattern = new RegExp(
  [
    /\n|\\[ \t]*\r?\n/,
    /\/\/(?:\\\r?\n|.)*/,
    /\/\*[\s\S]*?(?:\*\/|$)/,
    /(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?(?:\)\1"|$)/,
    // A literal that is left open ends with its line.
    /"[^"\\\n]*(?:\\\r?[\s\S][^"\\\n]*)*"?/,
    /'(?:[^'\\\n]|\\.){1,12}'/,
    /\d(?:'?[\w.])*/,
    /[\w$\u00a1-\uffff]+/,
    /::|##|->|&&|\|\||\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Splits source as the preprocessor does, and drops the comments. */
export function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let line = 1;
  let leads = true;
  for (const { 0: text, index: start } of source.matchAll(tokenPattern)) {
    const isUnclosed = start + text.length === source.length && isLeftOpen(text);
    if (text === '\n') leads = true;
    else if (isUnclosed || !/^(?:\/[/*]|\\\s)/.test(text)) {
      tokens.push({ text, start, end: start + text.length, line, leads, guard: undefined, isUnclosed });
      leads = false;
    }
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line++;
  }
  return tokens;
}

function isLeftOpen(text: string): boolean {
  return text.startsWith('/*') ? !text.endsWith('*/') : /^\w*R"/.test(text) && !text.endsWith('"');
}

export function isName(text: string | undefined): text is string {
  return text !== undefined && /^[A-Za-z_$\u00a1-\uffff][\w$\u00a1-\uffff]*$/.test(text);
}

/** By convention a macro's name starts with capitals, and little else does. */
export function looksLikeMacro(text: string): boolean {
  return /^_*[A-Z][A-Z\d]*(?:_\w*)?$/.test(text);
}
