import { expect, it } from 'vitest';
import { requestFaults } from './fake-github-schema.js';

const route = 'POST /repos/{owner}/{repo}/check-runs';
const note = { path: 'a', start_line: 1, end_line: 1, annotation_level: 'warning', message: 'm' };
const run = (output: object, fields = {}) => ({
  name: 'n',
  head_sha: 'c',
  status: 'completed',
  conclusion: 'success',
  output: { title: 't', summary: 's', ...output },
  ...fields,
});

it('lets a good request pass', () => {
  expect(requestFaults(route, {}, run({ annotations: [note] }))).toEqual([]);
});

it.each([
  ['summary too long', run({ summary: '語'.repeat(30_000) })],
  ['more than 50 items', run({ annotations: Array(51).fill(note) })],
  ['bad annotation lines', run({ annotations: [{ ...note, start_line: 0 }] })],
  ['annotation title too long', run({ annotations: [{ ...note, title: 'x'.repeat(256) }] })],
  ['unknown key colour', run({}, { colour: 'red' })],
  ['conclusion', run({}, { conclusion: undefined })],
])('refuses a request: %s', (fault, body) => {
  expect(requestFaults(route, {}, body).join()).toContain(fault);
});
