/**
 * Whether a line starts with a match of the sticky `start`. Only lines in which the global `word` is
 * found are tried, which is several times as fast as a search that is anchored to every line.
 */
export function hasLine(text: string, word: RegExp, start: RegExp): boolean {
  for (word.lastIndex = 0; word.test(text); ) {
    start.lastIndex = text.lastIndexOf('\n', word.lastIndex - 1) + 1;
    if (start.test(text)) return true;
    word.lastIndex = text.indexOf('\n', word.lastIndex) + 1 || text.length;
  }
  return false;
}
