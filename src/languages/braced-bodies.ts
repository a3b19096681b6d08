import type { Span } from '../syntax/nodes.js';
import type { Skippable } from '../syntax/skipping.js';

/**
 * Finds bodies by counting braces. The global `token` matches a brace, a whole comment or string, or
 * a function's header up to its opening brace, with the function's name as its first group.
 */
export function findBracedBodies(text: string, token: RegExp, isNeeded: (body: Span) => boolean): Skippable[] {
  const bodies: Skippable[] = [];
  let open: Skippable | undefined;
  let depth = 0;
  token.lastIndex = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [written, name] = match;
    if (!open && name) open = { name, span: [token.lastIndex - 1, 0] };
    if (!open) continue;
    if (name || written === '{') depth++;
    if (written !== '}' || --depth > 0) continue;
    open.span[1] = token.lastIndex;
    if (!isNeeded(open.span)) bodies.push(open);
    open = undefined;
  }
  return bodies;
}

/** Tells whether a stretch of the text holds one of the words, or a match of `sign`. */
export function holdsAny(text: string, words: readonly string[], sign: RegExp): (span: Span) => boolean {
  const present = words.filter((word) => text.includes(word));
  return (span) => {
    const written = text.slice(...span);
    return sign.test(written) || present.some((word) => written.includes(word));
  };
}
