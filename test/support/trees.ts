import { expect } from 'vitest';
import { reviewTrees } from '../../src/engine/review.js';
import { scanTree } from '../../src/engine/scan.js';
import { memoryTree } from '../../src/source/memory.js';

export const scanFiles = (files, options?) => scanTree(memoryTree(files), options);

/** Each test as `suite > name`, then ` [status]` unless active and ` x3` or ` x?` unless it has one case. */
export async function listTests(files, options?) {
  const inventory = await scanFiles(files, options);
  expect(inventory.problems).toEqual([]);
  return inventory.files.flatMap((file) => file.tests).map(describeTest);
}

export function describeTest({ suite, name, status, cases }) {
  return `${[...suite, name].join(' > ')}${status === 'active' ? '' : ` [${status}]`}${cases === 1 ? '' : ` x${cases ?? '?'}`}`;
}

/**
 * Reviews `base` against `base` with `edits` laid over it; null deletes a file. It also checks that
 * reading only the affected files gives the same changes as reading all of them.
 */
export async function reviewEdit(base, edits, options?) {
  const all = { ...base, ...edits };
  const head = Object.fromEntries(Object.entries(all).filter(([, content]) => content !== null));
  const review = await reviewTrees(memoryTree(base), memoryTree(head), Object.keys(edits), options);
  const full = await reviewTrees(memoryTree(base), memoryTree(head), Object.keys(all), options);
  expect(review.changes).toEqual(full.changes);
  return review;
}

/** Each change as `kind+kind name`, or `kind+kind old -> new`. */
export async function listChanges(base, edits, options?) {
  return (await reviewEdit(base, edits, options)).changes.map(describeChange);
}

export function describeChange({ kinds, before, after }) {
  const name =
    before && after && before.name !== after.name ? `${before.name} -> ${after.name}` : (after ?? before).name;
  return `${kinds.join('+')} ${name}`;
}
