/** Code without what only layout, quote style or waiting adds to it. */
export function plain(code: string): string {
  return code
    .replace(/\b(?:await|try|self\.|this\.)\b\s*|\$(?=\w)/g, '')
    .replace(/['`]/g, '"')
    .replace(
      /((?<!\\)"(?:[^"\\\n]|\\.)*")|[\s;]+/g,
      (gap, string, at, all) => string ?? (/^\w\w$/.test(`${all[at - 1]}${all[at + gap.length]}`) ? ' ' : ''),
    )
    .replace(/,(?=[)\]}])/g, '');
}

export function wordsOf(code: string): string[] {
  return code.match(/[\p{L}\p{N}_]+/gu) ?? [];
}

/** The words that tell one case from another: those of strings and numbers, and the names that are called. */
export function valuesOf(code: string): string[] {
  return (code.match(/(?<!\\)(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')|`[^`]*`|\b\d\w*|\b\w+(?=\()/g) ?? []).flatMap(
    wordsOf,
  );
}

export function literalsOf(code: string): string[] {
  return valuesOf(code.replaceAll('(', ' '));
}

/** Whether `part` occurs in `code` other than inside a longer name. */
export function mentions(code: string, part: string): boolean {
  for (let at = part ? code.indexOf(part) : -1; at >= 0; at = code.indexOf(part, at + 1)) {
    const joinsBefore = /^\w/.test(part) && /\w/.test(code[at - 1] ?? '');
    const joinsAfter = /\w$/.test(part) && /\w/.test(code[at + part.length] ?? '');
    if (!joinsBefore && !joinsAfter) return true;
  }
  return false;
}

const longestSubstitute = 400;

/** Puts values in the place of names, other than the names of members. */
export function substitute(code: string, values: ReadonlyMap<string, string>): string {
  if (values.size === 0) return code;
  return code.replace(
    /"[^"]*"|'[^']*'|(?<![.\w]|->)\w+/g,
    (name) => values.get(name)?.slice(0, longestSubstitute) ?? name,
  );
}

const longestQuote = 80;

/** Code for a reason: on one line, in backticks, and cut short. */
export function quote(code: string): string {
  const line = code
    .replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '))
    .replace(/\n(?=[.)])|(?<=\()\s/g, '')
    .replaceAll('\n', ' ')
    .replaceAll('`', "'")
    .trim();
  return `\`${line.length > longestQuote ? `${line.slice(0, longestQuote - 1).replace(/[\ud800-\udbff]$/, '')}…` : line}\``;
}

/** Drops the lines that are only a comment. */
export function withoutComments(source: string): string {
  return source.replace(/^[ \t]*(?:\/\/|#\s).*/gm, '');
}
