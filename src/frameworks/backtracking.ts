/** The ways in which a part of a regex can match at one position, and the steps that trying all of them takes. */
interface Cost {
  ways: number;
  steps: number;
}

const token =
  /\\[\s\S]|\[(?:\\[\s\S]|[^\\\]])*\]|\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?|(?:[*+?]|\{\d+,?\d*\})\??|[\s\S]/g;
const quantifier = /^(?:[*+?]|\{\d)/;
const lookaround = /^\(\?<?[=!]/;
const word = /^[a-z]+$/i;

/** How deeply the groups of a regex nest. */
export function groupDepth(source: string): number {
  let [depth, deepest] = [0, 0];
  for (const [written] of source.matchAll(token)) {
    if (written.startsWith('(')) deepest = Math.max(deepest, ++depth);
    else if (written === ')') depth--;
  }
  return deepest;
}

/**
 * An upper bound on the steps that a backtracking search takes in any text of this length. It is
 * infinite for a repetition of something that can match in several ways.
 */
export function mostSteps({ source, flags }: RegExp, length: number): number {
  // Classes nest under this flag.
  if (flags.includes('v')) return Infinity;
  const tokens = source.match(token) ?? [];
  let at = 0;

  function alternatives(): Cost {
    const total = { ways: 0, steps: 0 };
    const written: string[] = [];
    do {
      const start = at;
      const { ways, steps } = sequence();
      total.ways += ways;
      total.steps += steps;
      written.push(tokens.slice(start, at).join('').toLowerCase());
    } while (tokens[at++] === '|');
    // Of words that start differently, as in `spec|test`, at most one matches.
    const areExclusive =
      written.every((each) => word.test(each)) && new Set(written.map(([first]) => first)).size === written.length;
    return areExclusive ? { ...total, ways: 1 } : total;
  }

  function sequence(): Cost {
    const total = { ways: 1, steps: 1 };
    while (!['|', ')'].includes(tokens[at] ?? ')')) {
      const { ways, steps } = repeated(atom());
      total.steps += total.ways * steps;
      total.ways *= ways;
    }
    return total;
  }

  function atom(): Cost {
    const written = tokens[at++] ?? '';
    if (!written.startsWith('(')) return { ways: 1, steps: /^\\[1-9k]/.test(written) ? length : 1 };
    const inner = alternatives();
    return lookaround.test(written) ? { ...inner, ways: 1 } : inner;
  }

  function repeated({ ways, steps }: Cost): Cost {
    const written = tokens[at] ?? '';
    if (!quantifier.test(written)) return { ways, steps };
    at++;
    if (written.startsWith('?')) return { ways: ways + 1, steps };
    // The least number of repetitions may all be empty.
    const times = length + 1 + Number(/\d+/.exec(written) ?? 0);
    return ways > 1 ? { ways: Infinity, steps: Infinity } : { ways: times, steps: steps * times };
  }

  const isAnchored = /^\^/.test(source) && !flags.includes('m');
  // Only the first alternative is anchored, so the others are tried from every position.
  const first = sequence();
  const others = tokens[at++] === '|' ? alternatives().steps : 0;
  return first.steps * (isAnchored ? 1 : length + 1) + (others + 1) * (length + 1);
}
