import { expect, it } from 'vitest';
import { runJob } from '../support/fake-github-job.js';
import { shop, spec } from './shop.js';

it("fails by the base branch's newest policy, turns green on acceptance, and red again on a new finding", async () => {
  const { fake, origin, onPull, push } = await shop({ 'cart.test.js': spec('adds') });
  origin.commit({ '.github/rollcall.yml': 'rules: { test-removed: failure }' });
  expect((await runJob(fake, onPull)).status).toBe(1);

  const [command] = /\/rollcall accept \w+/.exec(fake.comments[0].body);
  const comment = { id: 1, issue: 7, body: `${command} refunds are gone`, user: { login: 'maintainer', type: 'User' } };
  fake.comments.push(comment);
  fake.permissions.maintainer = 'write';
  const accepting = await runJob(fake, {
    event: 'issue_comment',
    payload: { action: 'created', issue: { number: 7, pull_request: {} }, comment },
  });
  expect(accepting).toMatchObject({ status: 0, outputs: { conclusion: 'success' } });
  expect(fake.comments[0].body).toContain('Accepted by `maintainer`: refunds are gone');

  push({ 'cart.test.js': spec() });
  await runJob(fake, onPull);
  expect(fake.checks.map(({ conclusion }) => conclusion)).toEqual(['failure', 'success', 'failure']);
});
