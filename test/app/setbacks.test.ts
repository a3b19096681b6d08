import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { type Config, readConfig } from '../../src/app/config.js';
import { type Service, startService } from '../../src/app/service.js';
import { allowV8Flags } from '../../src/syntax/v8-flags.js';
import { freePort, isIdle, metric, until } from '../support/app-process.js';
import { builtFile } from '../support/built.js';
import { type FakeApp, serveFakeApp } from '../support/fake-github-app.js';
import { type Event, installationEvent, openPull, push } from '../support/fake-github-events.js';
import { temporaryFolder } from '../support/repository.js';
import { addShop, cart, holdGit, refuse } from './shop.js';

// The App in this process, where its pace can be quickened, with one clone at a time.

allowV8Flags();

const pacing = { deadlineMilliseconds: 100_000, attempts: 3, firstRetrySeconds: 0.01, watchMilliseconds: 50 };
let github: FakeApp;
let config: Config;
let service: Service;
let url: string;

async function start() {
  service = await startService(config, builtFile('app-analyser.js'));
}

beforeAll(async () => {
  github = await serveFakeApp();
  const settings = {
    HOST: '127.0.0.1',
    PORT: await freePort(),
    LOG_LEVEL: 'fatal',
    ROLLCALL_DATA_DIR: temporaryFolder(),
  };
  config = { ...readConfig({ ...github.env, ...settings }, 'all'), clones: 1, drainSeconds: 0, pacing: { ...pacing } };
  url = `http://127.0.0.1:${settings.PORT}`;
  github.webhookUrl = url;
  await start();
});

afterEach(() => {
  github.interceptors.clear();
  Object.assign(config.pacing, pacing);
});

afterAll(async () => {
  await service.stop();
  await github.close();
  expect(github.violations).toEqual([]);
});

const idle = () => until(() => isIdle(url));
const send = async (event: Event) => expect(await github.deliver(event)).toBe(200);
const handle = (event: Event) => send(event).then(idle);
const newPull = (shop = addShop(github)) => openPull(github, shop, cart('total'));
const conclusions = (checks) => checks.map(({ conclusion }) => conclusion);
const postponements = () => metric(url, 'rollcall_job_duration_seconds_count{kind="pull-request",outcome="postponed"}');

describe('a newer push', () => {
  it('stops the older job, kills its git, and cancels its check', async () => {
    const shop = addShop(github);
    const pull = newPull(shop);
    const old = pull.state.head.sha;
    const hold = holdGit(github, shop);
    await send(pull.event('opened'));
    await until(() => hold.waiting === 1);
    await send(pull.push(cart('total', 'refund', 'voucher')));
    await until(() => pull.checks().length === 1);
    hold.release();
    await idle();
    expect(conclusions([...pull.checks(old), ...pull.checks()])).toEqual(['cancelled', 'success']);
    expect(pull.comments()).toMatchObject([{ body: expect.stringContaining('+1 added') }]);
  });

  it('wins over an older one whose delivery comes after it', async () => {
    const shop = addShop(github);
    const pull = newPull(shop);
    const [old, opened] = [pull.state.head.sha, pull.event('opened')];
    const hold = holdGit(github, shop);
    await send(pull.push(cart('total', 'refund', 'voucher')));
    await until(() => hold.waiting === 1);
    await send(opened);
    hold.release();
    await idle();
    expect([pull.checks(old), conclusions(pull.checks())]).toEqual([[], ['success']]);
    expect(pull.comments()).toMatchObject([{ body: expect.stringContaining('+1 added') }]);
  });

  it('keeps a slow job from commenting even before its own delivery has come', async () => {
    const shop = addShop(github);
    const pull = newPull(shop);
    const hold = holdGit(github, shop);
    await send(pull.event('opened'));
    await until(() => hold.waiting === 1);
    pull.push(cart('total', 'refund'));
    hold.release();
    await idle();
    expect(pull.comments()).toEqual([]);
  });

  it("is waited for if GitHub's API lags behind the delivery", async () => {
    const pull = newPull();
    const stale = structuredClone(pull.state);
    const event = pull.push(cart());
    const fresh = structuredClone(pull.state);
    Object.assign(pull.state, stale);
    config.pacing.attempts = 20;
    const before = await postponements();
    await send(event);
    await until(async () => (await postponements()) > before);
    Object.assign(pull.state, fresh);
    await idle();
    expect(conclusions(pull.checks())).toEqual(['neutral']);
  });

  it.each([
    ['topic', ['cancelled', 'success']],
    ['main', ['neutral', 'success']],
  ])('to the branch %s leaves the two checks %j', async (branch, expected) => {
    const shop = addShop(github);
    const pushes = [push(shop, branch, cart('total')), push(shop, branch, cart('total', 'voucher'))];
    const checks = () => pushes.flatMap(([, { after }]) => github.checks.filter(({ head_sha }) => head_sha === after));
    const hold = holdGit(github, shop);
    await send(pushes[0]);
    await until(() => checks().length === 1);
    await send(pushes[1]);
    if (branch !== 'main') await until(() => checks().length === 2);
    hold.release();
    await idle();
    expect(conclusions(checks())).toEqual(expected);
  });
});

describe('a passing fault', () => {
  it('in fetching blobs is tried again, and gives no verdict on files that it could not read', async () => {
    const shop = addShop(github);
    const pull = openPull(github, shop, cart('total', 'refund', 'voucher'));
    const hasCommits = () => github.git.fetches().filter(({ repository }) => repository === shop.fullName).length >= 2;
    let refusals = 0;
    refuse(github, (line) => line.includes('/info/refs') && hasCommits() && ++refusals === 1, 503);
    const before = await postponements();
    await handle(pull.event('opened'));
    expect(await postponements()).toBe(before + 1);
    expect(conclusions(pull.checks())).toEqual(['success']);
  });

  it('after a write took effect leaves one check and one comment', async () => {
    const pull = newPull();
    github.inject({ route: /^POST .*check-runs$/, late: true, status: 401 });
    github.inject({ route: /^POST .*comments$/, late: true, status: 401 });
    await handle(pull.event('opened'));
    expect(pull.checks()).toMatchObject([{ conclusion: 'neutral', annotations: [{}] }]);
    expect(pull.comments()).toHaveLength(1);
  });

  it('that never passes completes the check with the cause, and the way to re-run', async () => {
    const shop = addShop(github);
    const pull = newPull(shop);
    let tries = 0;
    refuse(github, (line) => line.includes(`${shop.fullName}/info/refs`) && ++tries > 0, 503);
    await handle(pull.event('opened'));
    expect(tries).toBe(3);
    expect(pull.checks()).toMatchObject([
      { conclusion: 'failure', output: { summary: expect.stringMatching(/Could not fetch.*503.*\*\*Re-run\*\*/s) } },
    ]);
    expect(pull.checks()[0].output.summary).not.toContain('ghs_');
  });

  it('that outlasts the attempts still leaves no check hanging', async () => {
    const shop = addShop(github);
    const pull = newPull(shop);
    const before = await postponements();
    const mend = refuse(github, (line) => line.includes(shop.fullName) && pull.checks().length > 0, 401);
    await send(pull.event('opened'));
    await until(async () => (await postponements()) > before + pacing.attempts);
    mend();
    await idle();
    expect(conclusions(pull.checks())).toEqual(['failure']);
  });
});

it('tries a lasting fault only once', async () => {
  const shop = addShop(github);
  shop.commit({ '.github/rollcall.yml': 'rules: { test-removed: loud }' });
  const pull = newPull(shop);
  const before = await postponements();
  await handle(pull.event('opened'));
  expect(await postponements()).toBe(before);
  expect(pull.checks()).toMatchObject([
    { conclusion: 'failure', output: { summary: expect.stringContaining('policy') } },
  ]);
});

it("doesn't take a shared policy that it may not read for none", async () => {
  const pull = newPull();
  refuse(github, (line) => line.includes('/.github/contents/'), 403);
  await handle(pull.event('opened'));
  expect(conclusions(pull.checks())).toEqual(['failure']);
});

it('keeps the verdict where it may not comment', async () => {
  const pull = newPull();
  github.inject({ route: /^POST .*comments$/, status: 403 });
  await handle(pull.event('opened'));
  expect([conclusions(pull.checks()), pull.comments()]).toEqual([['neutral'], []]);
});

it('stops at the deadline, in git or in the line for a clone', async () => {
  const shop = addShop(github);
  const [cloning, waiting] = [newPull(shop), newPull(shop)];
  const hold = holdGit(github, shop);
  config.pacing.deadlineMilliseconds = 3000;
  await send(cloning.event('opened'));
  await until(() => cloning.checks().length === 1);
  config.pacing.deadlineMilliseconds = 500;
  await handle(waiting.event('opened'));
  await until(() => hold.waiting === 0, 'git to be killed');
  for (const pull of [cloning, waiting]) {
    expect(pull.checks()).toMatchObject([
      { conclusion: 'failure', output: { summary: expect.stringContaining('stopped at its limit') } },
    ]);
  }
});

it('drops the work of a repository that it loses', async () => {
  const shop = addShop(github);
  const pull = newPull(shop);
  const [opened, removed] = [pull.event('opened'), installationEvent('installation.deleted', shop.installationId)];
  const hold = holdGit(github, shop);
  await send(opened);
  await until(() => hold.waiting === 1);
  await handle(removed);
  await until(() => hold.waiting === 0, 'git to be killed');
  expect(pull.comments()).toEqual([]);
});

it('forgets a repository for which GitHub gives no token', async () => {
  const shop = addShop(github);
  const opened = newPull(shop).event('opened');
  const forgotten = () => metric(url, 'rollcall_job_duration_seconds_count{kind="pull-request",outcome="forgotten"}');
  const before = await forgotten();
  shop.installationId = undefined;
  await handle(opened);
  expect(await forgotten()).toBe(before + 1);
});

it('puts a pull request before the first inventories that still wait', async () => {
  const shops = [1, 2, 3].map(() => addShop(github, { installationId: 999 }));
  const pull = newPull();
  const hold = holdGit(github, shops[0]);
  await send(installationEvent('installation.created', 999, shops));
  await until(() => hold.waiting === 1);
  const since = github.git.requests.length;
  await send(pull.event('opened'));
  await until(async () => (await metric(url, 'rollcall_clones{state="waiting"}')) === 1);
  hold.release();
  await idle();
  const order = [...new Set(github.git.requests.slice(since).map(({ repository }) => repository))];
  expect(order.map((name) => shops.findIndex(({ fullName }) => fullName === name))).toEqual([0, -1, 1, 2]);
});

it('at a shutdown that outlasts the grace, kills git and gives the job back', async () => {
  const shop = addShop(github);
  const pull = newPull(shop);
  const hold = holdGit(github, shop);
  config.pacing.attempts = 1;
  await send(pull.event('opened'));
  await until(() => hold.waiting === 1);
  await service.stop();
  await until(() => hold.waiting === 0, 'git to be killed');
  hold.release();
  await start();
  await idle();
  expect(conclusions(pull.checks())).toEqual(['neutral']);
});

// Last, since it leaves jobs waiting.
it("waits out a rate limit with all of that installation's jobs, and with no others", async () => {
  const shop = addShop(github);
  const [limited, spared, other] = [newPull(shop), newPull(shop), newPull()];
  let requests = 0;
  refuse(github, (line) => line.includes(`/repos/${shop.fullName}/`) && ++requests > 0, 403, { 'retry-after': '600' });
  config.pacing.attempts = 1;
  const before = await postponements();
  for (const [index, pull] of [limited, spared].entries()) {
    await send(pull.event('opened'));
    await until(async () => (await postponements()) === before + index + 1);
  }
  await send(other.event('opened'));
  await until(() => other.comments().length === 1);
  expect([requests, await postponements(), await metric(url, 'rollcall_queue_jobs{state="waiting"}')]).toEqual([
    1,
    before + 2,
    2,
  ]);
});
