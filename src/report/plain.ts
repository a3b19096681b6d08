/** Controls (ANSI escapes and line breaks among them), bidi controls, invisible spaces and lone surrogates. */
const hidden = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\u2028\u2029\u2060\ufeff]/gu;
const shortEscapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Untrusted text on one line, with whatever a terminal or a browser would hide or obey spelled out. */
export function visible(text: string): string {
  return text.replace(hidden, spellOut).replaceAll('##[', '##\\[');
}

function spellOut(character: string): string {
  return shortEscapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** A line that no CI runner takes for a command: those start with `::`, or hold `##[` anywhere. */
export function inertLine(line: string): string {
  return line.replace(/^(\s*)::/, '$1\\::').replaceAll('##[', '##\\[');
}

const ellipsis = '…';

/** At most `bytes` of UTF-8, and so at most as many characters. A cut is marked, and splits no character. */
export function clip(text: string, bytes: number): string {
  if (Buffer.byteLength(text) <= bytes) return text;
  const room = bytes - Buffer.byteLength(ellipsis);
  if (room < 0) return '';
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(room));
  return text.slice(0, read) + ellipsis;
}

/** Digits in groups of three. `toLocaleString` would load ICU data on every start. */
export function formatNumber(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function count(value: number, singular: string, plural = `${singular}s`): string {
  return `${formatNumber(value)} ${value === 1 ? singular : plural}`;
}
