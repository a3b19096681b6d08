/** Valid code that a grammar rejects, and what to show the grammar in its place. It is padded to the same length. */
export type Rewrite = [pattern: RegExp, replacement: string];

/** Applies rewrites outside whatever `opaque` matches: comments and strings. The patterns must not capture. */
export function rewriteCode(text: string, opaque: RegExp, rewrites: Rewrite[]): string {
  return rewrites.reduce((code, [pattern, replacement]) => {
    if (!pattern.test(code)) return code;
    return code.replace(new RegExp(`${opaque.source}|(?<found>${pattern.source})`, 'g'), (match, ...rest) =>
      rest.at(-1).found === undefined ? match : replacement + match.slice(replacement.length).replace(/./g, ' '),
    );
  }, text);
}
