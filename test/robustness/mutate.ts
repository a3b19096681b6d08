/** A whole number below `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const pick = <T>(items: T[], random: Random): T => items[random(items.length)];

const oddTokens = [
  ...'()[]{}<>"\'`\\/*#@$%&|?!:;,.=+-~^\n\t\0',
  ...[
    '/*',
    '*/',
    '"""',
    '${',
    '#{',
    '<<',
    '=>',
    '::',
    '...',
    '**',
    '\\u{110000}',
    '\\U99999999',
    '\\x',
    '\ud800',
    '😀',
  ],
  ...['null', 'true', '[]', '{}', '""', '-1', '0', '1e999', '99999999999', '[null]', '[[1]]', '{"a":1}'],
  ...['constructor', '__proto__', 'toString', '"constructor"', '"__proto__"', '"("', '"["', '"../.."', '"/"'],
];

const tokensOf = (text: string) => text.match(/\w+|\s+|\W/g) ?? [''];

function splice(parts: string[], random: Random, longest: number, replace: (cut: string[]) => string[]): string {
  const at = random(parts.length);
  const end = at + 1 + random(longest);
  return [...parts.slice(0, at), ...replace(parts.slice(at, end)), ...parts.slice(end)].join('');
}

function replaceOne(text: string, pattern: RegExp, random: Random, make: (all: string[]) => string): string {
  const all = text.match(pattern) ?? [];
  let left = random(all.length);
  return text.replace(pattern, (match) => (left-- === 0 ? make(all) : match));
}

const lines = (text: string) => text.split(/(?<=\n)/);
const values = /"[^"\n]*"|'[^'\n]*'|\[[^[\]]*\]|\([^()]*\)|\{[^{}]*\}|\b\d+\b|(?<=[=:] ).+/g;

const mutations: ((text: string, random: Random) => string)[] = [
  (text, random) => text.slice(0, random(text.length)),
  (text, random) => splice(tokensOf(text), random, 4, () => []),
  (text, random) => splice(tokensOf(text), random, 1, (cut) => [...cut, pick(oddTokens, random)]),
  (text, random) => splice(tokensOf(text), random, 6, (cut) => [cut.join('').repeat(2 + random(40))]),
  (text, random) => splice(lines(text), random, 3, () => []),
  (text, random) => splice(lines(text), random, 3, (cut) => [pick(lines(text), random), ...cut]),
  // These mostly keep the syntax valid, and so reach the readers with cycles and values of the wrong type.
  (text, random) => replaceOne(text, /\w+/g, random, (all) => pick(all, random)),
  (text, random) => replaceOne(text, /\b[A-Z]\w+/g, random, (all) => pick(all, random)),
  (text, random) => replaceOne(text, /\w+/g, random, () => pick(['constructor', '__proto__', 'toString'], random)),
  (text, random) => replaceOne(text, values, random, (all) => pick(all, random)),
  (text, random) => replaceOne(text, values, random, () => pick(oddTokens, random)),
  (text, random) => replaceOne(text, /(?<=\w["'])|(?<=["'])(?=\w)|(?=\w["'<])/g, random, () => pick(oddTokens, random)),
];

export function mutate(text: string, random: Random): string {
  let mutated = text;
  for (let left = 1 + random(3); left > 0; left--) mutated = pick(mutations, random)(mutated, random);
  return mutated;
}
