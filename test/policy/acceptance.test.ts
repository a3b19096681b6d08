import { expect, it } from 'vitest';
import { acceptCommandIn } from '../../src/policy/acceptance.js';
import { reviewEdit } from '../support/trees.js';

const [a, b, c] = ['a', 'b', 'c'].map((name) => `it('${name}', () => { expect(${name}()).toBe('${name}'); });\n`);
const code = async (before, after) =>
  (await reviewEdit({ 'x.test.js': before }, { 'x.test.js': after })).acceptance?.code;

it('gives a code that survives line shifts and harmless changes, but no further finding', async () => {
  const first = await code(a + b + c, b + c);
  expect(first).toMatch(/^[0-9a-z]{12}$/);
  expect(await code(`\n\n${c}${a}`, `${c}it('new', () => { expect(other).toEqual([]); });`)).toBe(first);
  expect(await code(a + b + c, c)).not.toBe(first);
  expect(await code(a + b + c, a + c)).not.toBe(first);
  expect(await code(a + a + b, b)).not.toBe(first);
  expect(await code(a, a + b)).toBeUndefined();
});

it.each([
  ['/rollcall accept AB12 the feature is gone', { code: 'ab12', reason: 'the feature is gone' }],
  ['Fine.\r\n/rollcall  accept `ab12`: moved\r\nto e2e', { code: 'ab12', reason: 'moved to e2e' }],
  ['/rollcall accept ab12', { code: 'ab12', reason: '' }],
  ['Try /rollcall accept ab12 why', undefined],
  ['> /rollcall accept ab12 why', undefined],
  ['```\n/rollcall accept ab12 why\n```', undefined],
  ['<!--\n/rollcall accept ab12 why\n-->', undefined],
  ['/rollcall acceptable', undefined],
])('reads %j', (comment, command) => {
  expect(acceptCommandIn(comment)).toEqual(command);
});
