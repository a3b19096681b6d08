import { expect, it } from 'vitest';
import { parseRspecReport } from '../../src/runners/rspec.js';

const examples = [
  { file_path: './spec/a_spec.rb', line_number: 2, status: 'passed' },
  { file_path: './spec/a_spec.rb', line_number: 5, status: 'pending' },
];

it("knows that an example isn't skipped only if it ran", () => {
  const json = JSON.stringify({ examples, summary: {} });
  expect(parseRspecReport(json, '.', false)).toEqual([
    { file: 'spec/a_spec.rb', line: 2 },
    { file: 'spec/a_spec.rb', line: 5, skipped: true },
  ]);
  expect(parseRspecReport(json, '.', true)[0].skipped).toBe(false);
});

it('refuses a list from a run that could not load a file', () => {
  const json = JSON.stringify({ examples, messages: ['LoadError'], summary: { errors_outside_of_examples_count: 1 } });
  expect(() => parseRspecReport(json, '.', false)).toThrow('rspec could not load every file:\nLoadError');
});
