/** Undefined where it depends on the build. */
export type Truth = boolean | undefined;

/** Evaluates the tokens of an `#if` as far as literals decide it. */
export function truthOf(words: string[]): Truth {
  for (const [operator, decisive] of [
    ['||', true],
    ['&&', false],
  ] as const) {
    const operands = splitAt(words, operator);
    if (operands.length === 1) continue;
    const truths = operands.map(truthOf);
    if (truths.includes(decisive)) return decisive;
    return truths.includes(undefined) ? undefined : !decisive;
  }
  const written = words.join('');
  if (/^(?:0+|false)$/.test(written)) return false;
  if (/^(?:\d+|true|(?:defined)?\(?__cplusplus\)?)$/.test(written)) return true;
  if (words[0] === '!') return negate(truthOf(words.slice(1)));
  return words[0] === '(' && words.at(-1) === ')' ? truthOf(words.slice(1, -1)) : undefined;
}

function negate(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

function splitAt(words: string[], operator: string): string[][] {
  const operands: string[][] = [[]];
  let depth = 0;
  for (const word of words) {
    depth += Number(word === '(') - Number(word === ')');
    if (depth === 0 && word === operator) operands.push([]);
    else operands.at(-1)?.push(word);
  }
  return operands;
}
