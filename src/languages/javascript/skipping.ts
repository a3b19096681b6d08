import type { Skippable } from '../../syntax/skipping.js';
import { usePattern } from './relevance.js';

const title = String.raw`'(?:[^'\\\n]|\\.){0,500}'|"(?:[^"\\\n]|\\.){0,500}"|\x60[^\x60\\]{0,500}\x60`;
const callback = String.raw`(?:async\s*)?(?:(?:\([^()]{0,200}\)|[\w$]+)\s*=>|function\s*\([^()]{0,200}\))\s*\{`;
const header = new RegExp(String.raw`^([ \t]*)(?:it|test)(?:\.\w+)?\(\s*(?:${title}),\s*${callback}`, 'gm');

/** A slash starts a regex only where no value comes before it. */
const code =
  /[{}`]|'(?:[^'\\\n]|\\[\s\S]){0,2000}'|"(?:[^"\\\n]|\\[\s\S]){0,2000}"|\/(?:\/.*|\*[\s\S]*?(?:\*\/|$)|(?<=(?:[(,=:[!&|?;]|=>|return)\s{0,40}\/)(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}\/)/g;
const templateText = /\\[\s\S]|`|\$\{/g;

/**
 * The callbacks of plainly written tests. Regexes and JSX can lead a count of braces astray, so a
 * body is taken only if its indentation ends it in the same place.
 */
export function findTestBodies(text: string, words: readonly string[]): Skippable[] {
  const bodies: Skippable[] = [];
  const usesWord = usePattern(words);
  let misses = 0;
  header.lastIndex = 0;
  // Each miss may have cost a pass to the end of the text.
  for (let match = header.exec(text); match && misses < 10; match = header.exec(text)) {
    const start = header.lastIndex - 1;
    const end = endOfBlock(text, start);
    const body = text.slice(start, end);
    const indent = /^[ \t]*/.exec(match[0].slice(match[0].lastIndexOf('\n') + 1))?.[0];
    const closer = body.slice(body.lastIndexOf('\n') + 1);
    if (end === undefined || (closer !== body && closer !== `${indent}}` && closer !== `${match[1]}}`)) misses++;
    else if (!usesWord.test(body)) {
      bodies.push({ span: [start, end] });
      header.lastIndex = end;
    }
  }
  return bodies;
}

function endOfBlock(text: string, start: number): number | undefined {
  const open: string[] = [];
  for (let position = start; ; ) {
    const pattern = open.at(-1) === '`' ? templateText : code;
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) return undefined;
    position = pattern.lastIndex;
    if (token === '}' || (token === '`' && pattern === templateText)) open.pop();
    else if (token === '{' || token === '${' || token === '`') open.push(token);
    if (open.length === 0) return position;
  }
}
