import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { actionMetadata, runJob } from '../support/fake-github-job.js';
import { testRepository } from '../support/repository.js';
import { times } from '../support/reviews.js';
import { shop, spec } from './shop.js';

const dropRefunds = { 'cart.test.js': spec('adds') };

it('reviews a pull request from a depth-1 checkout, and leaves that as it was', async () => {
  const { fake, base, head, onPull, checkout } = await shop(dropRefunds);
  const clone = checkout();
  const state = () => [clone.git('rev-parse', 'HEAD'), clone.git('status', '--porcelain'), clone.git('for-each-ref')];
  const before = state();
  const job = await runJob(fake, { ...onPull, workspace: clone.dir });

  expect(job).toMatchObject({ status: 0, commands: [], outputs: { conclusion: 'neutral', removed: '1', added: '0' } });
  expect(job.log).not.toContain('temporary repository');
  expect(Object.keys(job.outputs).sort()).toEqual(Object.keys(actionMetadata.outputs).sort());
  expect(JSON.parse(readFileSync(job.outputs.report, 'utf8'))).toMatchObject({ base, head });
  expect(fake.checks).toMatchObject([
    { name: 'Rollcall', head_sha: head, conclusion: 'neutral', annotations: [{ path: 'cart.test.js', start_line: 1 }] },
  ]);
  const row = `[\`refunds\`](${fake.url}/acme/shop/blob/${base}/cart.test.js#L3)`;
  expect(fake.comments).toMatchObject([{ issue: 7, body: expect.stringContaining(row) }]);
  expect(job.summary).toContain(row);
  expect(state()).toEqual(before);
  expect(job.log + clone.git('config', '--list')).not.toContain(fake.token);
});

it('works beside the credentials that a checkout persisted', async () => {
  const { fake, onPull, checkout } = await shop(dropRefunds);
  const clone = checkout();
  clone.git('config', `http.${fake.url}/.extraheader`, `AUTHORIZATION: basic ${btoa(`x-access-token:${fake.token}`)}`);
  const job = await runJob(fake, { ...onPull, workspace: clone.dir });
  expect(job.outputs.removed).toBe('1');
  expect(job.log).not.toContain('temporary repository');
});

it.each([
  ['no checkout', () => undefined],
  ["another repository's checkout", () => testRepository({ a: '' }).dir],
])('works with %s, and cleans up', async (_, workspace) => {
  const { fake, onPull } = await shop(dropRefunds);
  const job = await runJob(fake, { ...onPull, workspace: workspace() });
  expect(job).toMatchObject({ status: 0, outputs: { removed: '1' } });
  expect(readdirSync(job.temp).filter((name) => name.startsWith('rollcall-git'))).toEqual([]);
});

it('keeps one comment for each job through re-runs and pushes', async () => {
  const { fake, onPull, push } = await shop(dropRefunds);
  await runJob(fake, onPull);
  await runJob(fake, onPull);
  expect(fake.writes().filter((route) => route.includes('comments'))).toHaveLength(1);
  await runJob(fake, { ...onPull, env: { GITHUB_JOB: 'second' } });
  push({ 'cart.test.js': spec('adds', 'refunds') });
  await runJob(fake, onPull);
  expect(fake.comments.map(({ body }) => body.split('\n')[1])).toEqual([
    '### Tests: no changes',
    '### Tests: 1 needs a look',
  ]);
});

it("finds the comment that a person's token wrote, and not a visitor's copy", async () => {
  const { fake, onPull } = await shop(dropRefunds);
  fake.viewer = { login: 'release-account', type: 'User' };
  await runJob(fake, onPull);
  const copy = { ...fake.comments[0], id: 1, user: { login: 'visitor', type: 'User' } };
  fake.comments.unshift(copy);
  expect((await runJob(fake, onPull)).log).toContain('The comment is up to date.');
  expect(fake.comments).toHaveLength(2);
});

it('fails the step on a failure, after posting', async () => {
  const { fake, onPull } = await shop({ 'cart.test.js': spec('!adds', 'refunds') });
  const job = await runJob(fake, onPull);
  expect(job).toMatchObject({ status: 1, outputs: { conclusion: 'failure', focused: '1' } });
  expect(fake.checks).toMatchObject([{ conclusion: 'failure', annotations: [{ start_line: 2 }] }]);
  expect(fake.comments).toHaveLength(1);
});

it('falls back to annotations and the summary with a read-only token', async () => {
  const titles = times(12, (n) => `case ${n}`);
  const { fake, onPull } = await shop(dropRefunds, { 'cart.test.js': spec('adds', ...titles) });
  fake.readOnly = true;
  const job = await runJob(fake, onPull);
  expect(job.status).toBe(0);
  expect(job.commands).toEqual(
    times(10, () => expect.stringMatching(/^::warning title=test-removed,file=cart.test.js,line=1::.*case \d/)),
  );
  expect(job.summary).toContain('`case 11`');
  expect(job.summary).toContain('2 findings got no annotation');
  expect(job.summary).toContain('`pull-requests: write`');
});

it('warns, and still comments, when the check run is refused for another reason', async () => {
  const { fake, onPull } = await shop(dropRefunds);
  fake.inject({ route: /check-runs/, status: 422 });
  const job = await runJob(fake, onPull);
  expect(job.status).toBe(0);
  expect(job.commands[0]).toMatch(/^::warning::The check run could not be posted. GitHub answered 422/);
  expect(fake.comments).toHaveLength(1);
});

it("lets no test's name or path become a workflow command", async () => {
  const files = { 'a,b%0A.test.js': spec('x\n::set-output name=a::b', '::stop-commands::x', '##[error]x') };
  const { fake, onPull } = await shop({ 'a,b%0A.test.js': spec() }, files);
  const job = await runJob(fake, { ...onPull, inputs: { check: 'false', comment: 'false' } });
  expect(job.commands).toEqual(
    times(3, () => expect.stringMatching(/^::warning title=test-removed,file=a%2Cb%250A.test.js,line=1::/)),
  );
  expect(fake.writes()).toEqual([]);
});

it('posts 10,000 changed tests within every limit', async () => {
  const many = times(100, (file) => [`t/${file}.test.js`, spec(...times(100, (n) => `größe ${file}/${n}`))]);
  const { fake, onPull } = await shop({ ...Object.fromEntries(many), 'cart.test.js': spec('adds') });
  const job = await runJob(fake, onPull);
  expect(job).toMatchObject({ status: 0, commands: [], outputs: { added: '10000', removed: '1' } });
  expect(Buffer.byteLength(job.summary)).toBeLessThanOrEqual(1024 * 1024);
  for (const body of [fake.comments[0].body, fake.checks[0].output.summary, job.summary]) {
    expect(body).toMatch(/`refunds`.*more rows not shown.*cut to fit/s);
  }
});

it('fails the step and the check run, with the cause, if the commits cannot be had', async () => {
  const { fake, onPull } = await shop(dropRefunds);
  onPull.payload.pull_request.head.sha = 'f'.repeat(40);
  const job = await runJob(fake, onPull);
  expect(job).toMatchObject({ status: 1, commands: [expect.stringMatching(/^::error::Could not fetch from origin/)] });
  expect(fake.checks).toMatchObject([{ conclusion: 'failure', output: { title: 'The tests could not be reviewed' } }]);
});

it('names a bad input', async () => {
  const { fake, onPull } = await shop(dropRefunds);
  expect(await runJob(fake, { ...onPull, inputs: { comment: 'nope' } })).toMatchObject({
    status: 1,
    commands: ['::error::The input comment must be true or false, not "nope".'],
  });
});
