import { expect, it } from 'vitest';
import { syncComment } from '../../src/github/comment.js';
import { connectTo, startFakeGitHub } from '../support/fake-github.js';
import { workflowBot } from '../support/fake-github-routes.js';
import { added, baseCommit, headCommit, located, removed, reviewOf, times } from '../support/reviews.js';

const oneGone = reviewOf([removed(located('refunds', { file: 'my tests/a(1).js' }))]);
const oneNew = reviewOf([added(located('taxes'))]);

async function setUp() {
  const fake = await startFakeGitHub();
  fake.pulls.push({ number: 7, head: { sha: headCommit } });
  const github = connectTo(fake);
  const isOwn = ({ user }) => user?.login === workflowBot.login;
  return { fake, github, sync: (review, key = 'ci') => syncComment(github, { number: 7, key, isOwn }, review) };
}

it('creates one comment, leaves it alone while it is right, and edits it in place', async () => {
  const { fake, sync } = await setUp();
  expect(await sync(oneGone)).toBe('created');
  expect(fake.comments[0].body).toContain(`/acme/shop/blob/${baseCommit}/my%20tests/a%281%29.js#L3)`);
  expect(await sync(oneGone)).toBe('unchanged');
  expect(fake.writes()).toHaveLength(1);
  expect(await sync(oneNew)).toBe('updated');
  expect(fake.comments).toMatchObject([{ body: expect.stringContaining('+1 added') }]);
});

it('stays silent when no test changed, but corrects what it said before', async () => {
  const { fake, sync } = await setUp();
  expect(await sync(reviewOf([]))).toBe('not-needed');
  expect(fake.writes()).toEqual([]);
  await sync(oneGone);
  await sync(reviewOf([]));
  expect(fake.comments).toMatchObject([{ body: expect.stringContaining('Tests: no changes') }]);
});

it('keeps one comment for each key', async () => {
  const { fake, sync } = await setUp();
  await sync(oneGone, 'one --> @key');
  expect(await sync(oneNew, 'two')).toBe('created');
  expect(fake.comments[0].body).toMatch(/^<!-- rollcall:\w+ -->\n### Tests: 1 needs a look/);
});

it("finds its comment on a later page, past other authors' copies", async () => {
  const { fake, sync } = await setUp();
  await sync(oneGone);
  const { body } = fake.comments[0];
  fake.comments.unshift(...times(250, (id) => ({ id, issue: 7, body, user: id % 2 ? { login: 'visitor' } : null })));
  fake.comments.unshift({ id: 300, issue: 7, body: `Another workflow quotes ${body}`, user: workflowBot });
  expect(await sync(oneNew)).toBe('updated');
  expect(fake.comments).toHaveLength(252);
  expect(fake.comments.filter((comment) => comment.body.includes('+1 added'))).toEqual([fake.comments[251]]);
});

it("does not overwrite a newer head's comment", async () => {
  const { fake, sync } = await setUp();
  await sync(oneNew);
  expect(await sync({ ...oneGone, head: 'a'.repeat(40) })).toBe('superseded');
  expect(fake.writes()).toHaveLength(1);
});

it('removes the second comment that a race left', async () => {
  const { fake, sync } = await setUp();
  await sync(oneNew);
  fake.comments.push({ ...fake.comments[0], id: 5000 });
  await sync(oneNew);
  expect(fake.comments.map(({ id }) => id)).toEqual([1001]);
});

it.each([{ late: false }, { late: true }, { late: true, drop: true }])(
  'posts once despite a fault %j',
  async (fault) => {
    const { fake, sync } = await setUp();
    fake.inject({ route: /^POST/, ...fault });
    await sync(oneGone);
    expect(fake.comments).toHaveLength(1);
  },
);

it('fits 10,000 changes', async () => {
  const { fake, sync } = await setUp();
  await sync(reviewOf(times(10_000, (n) => removed(located(`試験 ${n}`)))));
  expect(fake.comments[0].body).toMatch(/9,\d{3} more rows not shown/);
});

it.each([
  [{ status: 500 }, 4],
  [{ status: 429, headers: { 'retry-after': '0' } }, 4],
  [{ status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' } }, 4],
  [{ status: 403, headers: { 'retry-after': '3600' } }, 1],
  [{ status: 403 }, 1],
  [{ status: 422 }, 1],
])('meets a lasting %j with %i attempts', async (fault, attempts) => {
  const { fake, sync } = await setUp();
  fake.inject({ route: /^POST/, times: 99, ...fault });
  await expect(sync(oneGone)).rejects.toMatchObject({ status: fault.status });
  expect(fake.writes()).toHaveLength(attempts);
});
