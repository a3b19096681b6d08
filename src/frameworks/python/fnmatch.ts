import { escapeRegExp } from '../../model/regexp.js';
import type { TextTest } from '../patterns.js';

/**
 * Python's `fnmatch` as the source of a regular expression. Unlike a glob's, its `*` crosses
 * folders unless `any` says otherwise. Inner stars never backtrack, so a hostile pattern stays cheap.
 */
export function fnmatchSource(pattern: string, any = '.'): string {
  const pieces = [''];
  for (const [token] of pattern.matchAll(/\*+|\[!?\]?[^\]]{0,500}\]|[^*]/g)) {
    if (token.startsWith('*')) pieces.push('');
    else pieces.push(`${pieces.pop()}${token === '?' ? any : characterSource(token)}`);
  }
  const [first, ...rest] = pieces;
  const last = rest.pop();
  const inner = rest.map((piece, index) => `(?=(?<s${index}>${any}*?${piece}))\\k<s${index}>`).join('');
  return last === undefined ? `${first}` : `${first}${inner}${any}*${last}`;
}

function characterSource(token: string): string {
  if (token.length < 3) return escapeRegExp(token);
  const members = token
    .slice(1, -1)
    .replace(/(.)-(.)/g, (range, from: string, to: string) => (from <= to ? range : ''))
    .replace(/[\\\]^]/g, '\\$&');
  return `[${members.replace(/^!/, '^')}]`;
}

export function fnmatch(pattern: string): TextTest {
  const regex = new RegExp(`^${fnmatchSource(pattern)}$`);
  return (text) => regex.test(text);
}

/** For `python_classes` and `python_functions`, whose values are prefixes or patterns. */
export function nameTest(options: string[]): TextTest {
  const patterns = options.filter((option) => /[*?[]/.test(option)).map(fnmatch);
  return (name) => options.some((option) => name.startsWith(option)) || patterns.some((test) => test(name));
}
