import { expect, it } from 'vitest';
import { runCli } from '../support/built.js';
import { testRepository } from '../support/repository.js';

const spec = (...titles) =>
  ["import { it } from 'node:test';", ...titles.map((title) => `it('${title}', () => f('${title}'));`)].join('\n');

it('prints the plan as JSON and as shell', () => {
  const repository = testRepository({ 'web/package.json': '{}', 'web/a.test.mjs': spec('adds') });
  const base = repository.git('rev-parse', 'HEAD');
  const head = repository.commit({ 'web/a.test.mjs': spec('adds', 'pays (net)') });
  const plan = (...flags) => runCli(['plan', repository.dir, '--base', base, ...flags]);
  const argv = ['node', '--test', '--test-name-pattern=^pays \\(net\\)$', 'a.test.mjs'];
  expect(JSON.parse(plan('--head', 'HEAD', '--format', 'json').stdout)).toEqual({
    schemaVersion: 1,
    base,
    head,
    commands: [{ cwd: 'web', argv, framework: 'node-test', notes: [] }],
    tests: 1,
    unplanned: [],
    problems: [],
  });
  expect(plan().stdout.split('\n').slice(1)).toEqual([
    "(cd ./web && node --test '--test-name-pattern=^pays \\(net\\)$' a.test.mjs)",
    '',
  ]);
});

it('exits 0 with nothing to run, and warns of a file that it could not read', () => {
  const repository = testRepository({ 'a.test.mjs': spec('adds') });
  repository.write({ 'a.test.mjs': 'x'.repeat(9 * 1024 * 1024) });
  expect(runCli(['plan', repository.dir, '--base', 'main'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^# There is nothing to run\. This is not impact analysis.*\n$/),
    stderr: expect.stringContaining('the plan may lack tests. a.test.mjs'),
  });
});
