/** Leaves room for the rest of a command within the 8,191 characters that cmd.exe takes. */
export const argumentBudget = 6000;

/** Splits items, in order, so that each batch fits one command line. An item that is too long goes alone. */
export function inBatches<T>(items: readonly T[], lengthOf: (item: T) => number): T[][] {
  const batches: T[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const item of items) {
    const length = lengthOf(item) + 3;
    if (used + length > argumentBudget) {
      batches.push([]);
      used = 0;
    }
    batches.at(-1)?.push(item);
    used += length;
  }
  return batches;
}

/** The distinct texts, in batches that each fit one command line. */
export function textBatches(texts: Iterable<string>): string[][] {
  return inBatches([...new Set(texts)], (text) => text.length);
}
