import { visible } from './plain.js';

// GitHub finds mentions, references and emoji codes after it has rendered the markdown, so backslashes and
// entities don't stop them. It leaves code alone: whatever isn't a plain word therefore goes in a code span.

/** Untrusted text as a code span, for use in a table cell. */
export function cellCode(text: string): string {
  return escapePipes(code(text));
}

/** An untrusted sentence, for use in a table cell. */
export function cellProse(text: string): string {
  return escapePipes(prose(text));
}

/** Renderers disagree on whether `\\|` ends a cell, so a word joiner keeps a backslash away from the escape. */
function escapePipes(markdown: string): string {
  return markdown.replaceAll('\\|', '\\\u2060|').replaceAll('|', '\\|');
}

/** Untrusted text as a code span. */
export function code(text: string): string {
  return span(visible(text));
}

function span(text: string): string {
  if (text.trim() === '') return `\`"${text}"\``;
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  // cmark-gfm knows no fence longer than 80.
  if (longestRun > 32) return span(text.replace(/`{32}/g, '$& '));
  const fence = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${text}${padding}${fence}`;
}

const token = /`([^`]+)`|[^ `]+|`| +/g;
const plainWord = /^[("']{0,8}(?:\p{L}+(?:['’-]\p{L}+)*|\d{1,3}(?:,\d{3})+|\d{1,6}%?|[›·→–—…])?[)"'.,:;?]*$/u;
const commitPrefix = /\b[a-f]{7,}\b/i;

/** An untrusted sentence. What it quotes in backticks stays quoted. Not for the start of a line. */
export function prose(text: string): string {
  let markdown = '';
  // Code spans that touch would fuse their fences, so neighbours are gathered into one.
  let literal = '';
  for (const [word, quoted] of visible(text).matchAll(token)) {
    if (word.startsWith(' ') || (plainWord.test(word) && !commitPrefix.test(word))) {
      markdown += (literal && span(literal)) + word;
      literal = '';
    } else {
      literal += quoted ?? word;
    }
  }
  return markdown + (literal && span(literal));
}

/** `label` is markdown already. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined) return label;
  const percentEncoded = (character: string) => `%${Buffer.from(character).toString('hex').toUpperCase()}`;
  return `[${label}](${url.replace(/[ \t\r\n()<>|`\\]/g, percentEncoded)})`;
}

export function tableRow(cells: string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export function tableHead(titles: string[]): string {
  return `${tableRow(titles)}\n|${'---|'.repeat(titles.length)}`;
}
