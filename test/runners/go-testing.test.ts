import { expect, it } from 'vitest';
import { listedTests } from '../../src/runners/go-testing.js';

const events = (...list) => list.map((event) => JSON.stringify({ Package: 'p', ...event })).join('\n');
const listing = events(
  ...['TestA', 'BenchmarkA', 'ok  \tp\t0.1s'].map((line) => ({ Action: 'output', Output: `${line}\n` })),
);
const files = new Map([
  ['p TestA', ['a_test.go']],
  ['p BenchmarkA', ['a_test.go']],
]);

it('lists tests without benchmarks, and knows of a skip only after a run', () => {
  const test = { file: 'a_test.go', suite: '', name: 'TestA' };
  expect(listedTests(listing, '', files)).toEqual([test]);
  expect(listedTests(listing, events({ Action: 'skip', Test: 'TestA' }), files)).toEqual([{ ...test, skipped: true }]);
});
