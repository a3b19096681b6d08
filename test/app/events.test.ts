import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type AppProcess, freePort, isIdle, metric, spawnServe, until } from '../support/app-process.js';
import { type FakeApp, serveFakeApp } from '../support/fake-github-app.js';
import { commitTo, type Event, eventIn, installationEvent, openPull, push } from '../support/fake-github-events.js';
import { temporaryFolder } from '../support/repository.js';
import { addShop, cart, holdGit } from './shop.js';

// The built `rollcall serve` with its embedded database, as a user runs it.

let github: FakeApp;
let app: AppProcess;
let env: Record<string, string>;

async function start() {
  app = spawnServe({ env });
  await app.ready();
}

beforeAll(async () => {
  github = await serveFakeApp();
  env = {
    ...github.env,
    PORT: await freePort(),
    ROLLCALL_DATA_DIR: temporaryFolder(),
    ROLLCALL_DRAIN_SECONDS: '60',
    LOG_LEVEL: 'debug',
  };
  await start();
  github.webhookUrl = `${app.url}/api/github/webhooks`;
});

afterAll(async () => {
  await app.stop('SIGKILL');
  await github.close();
  expect(github.violations).toEqual([]);
});

const idle = () => until(() => isIdle(app.url));
async function handle(...events: Event[]) {
  for (const event of events) expect(await github.deliver(event)).toBe(200);
  await idle();
}
const verdicts = (sha: string) =>
  github.checks.filter(({ head_sha }) => head_sha === sha).map(({ name, conclusion }) => `${name}: ${conclusion}`);
const leftOvers = () =>
  readdirSync(join(env.ROLLCALL_DATA_DIR, 'run'), { recursive: true }).filter((path) => path.includes('clone-'));

describe('a pull request', () => {
  it('gets a check run and one comment, which later pushes update', async () => {
    const pull = openPull(github, addShop(github), cart('total'));
    await handle(pull.event('opened'));
    expect(pull.checks()).toMatchObject([
      { conclusion: 'neutral', output: { title: 'Tests: 1 needs a look' }, annotations: [{ path: 'cart.test.js' }] },
    ]);
    expect(pull.comments()).toMatchObject([{ body: expect.stringContaining('−1 removed') }]);

    await handle(
      pull.push(cart('total', 'refund', 'voucher')),
      pull.event('labeled'),
      pull.event('edited', { changes: { title: { from: 'x' } } }),
    );
    expect(verdicts(pull.state.head.sha)).toEqual(['Rollcall: success']);
    expect(pull.comments()).toMatchObject([{ body: expect.stringContaining('+1 added') }]);
    expect(leftOvers()).toEqual([]);
  });

  it('from a fork is fetched shallow and without blobs, with a token that only reads that repository', async () => {
    const shop = addShop(github);
    github.addRepository(`${shop.owner}/other`, {}, { installationId: shop.installationId });
    const pull = openPull(github, shop, cart('total'));
    shop.git('update-ref', `refs/pull/${pull.number}/head`, pull.branch);
    shop.git('branch', '-D', pull.branch);
    await handle(pull.event('opened'));
    expect(verdicts(pull.state.head.sha)).toEqual(['Rollcall: neutral']);

    const fetches = github.git.fetches().filter(({ repository }) => repository === shop.fullName);
    expect(fetches[0]).toMatchObject({ wants: [pull.state.head.sha], depth: 1, filter: 'blob:none' });
    expect(fetches.flatMap(({ wants }) => wants)).not.toContain(shop.git('rev-parse', 'main:README.md'));
    for (const { token } of fetches)
      expect(github.tokens.get(token)).toEqual({ repositories: [shop], permissions: { contents: 'read' } });
    for (const token of github.tokens.keys())
      expect(app.output() + github.git.requests.map(({ url }) => url)).not.toContain(token);
  });

  it('is reviewed again when its base changes', async () => {
    const shop = addShop(github);
    const pull = openPull(github, shop, cart('total'));
    shop.git('branch', 'release', pull.branch);
    await handle(pull.push({ 'more.md': 'x' }));
    pull.state.base.ref = 'release';
    await handle(pull.event('edited', { changes: { base: { ref: { from: 'main' } } } }));
    expect(verdicts(pull.state.head.sha)).toEqual(['Rollcall: neutral', 'Rollcall: success']);
  });

  it('turns green with an acceptance, and back when that is deleted', async () => {
    const shop = addShop(github);
    const pull = openPull(github, shop, cart('total'));
    await handle(pull.event('opened'));
    const [command] = /\/rollcall accept \w+/.exec(pull.comments()[0].body);
    const comment = {
      id: ++github.lastId,
      issue: pull.number,
      user: { login: 'lead', type: 'User' },
      body: `${command} Refunds are gone`,
    };
    const event = (action: string, fields = {}) =>
      eventIn(shop, `issue_comment.${action}`, {
        issue: { number: pull.number, pull_request: {} },
        comment: { ...comment, ...fields },
      });
    github.permissions.lead = 'write';
    github.comments.push(comment);
    await handle(event('created', { body: 'Looks good' }), event('created'));
    github.comments.splice(github.comments.indexOf(comment), 1);
    await handle(event('deleted'));
    expect(pull.checks().map(({ conclusion }) => conclusion)).toEqual(['neutral', 'success', 'neutral']);
  });

  it("follows the organisation's policy, unless the repository has its own", async () => {
    const shop = addShop(github);
    const policy = (level: string) => ({ '.github/rollcall.yml': `rules: { test-removed: ${level} }` });
    github.addRepository(`${shop.owner}/.github`, policy('failure'), {
      installationId: shop.installationId,
      isPrivate: true,
    });
    const pull = openPull(github, shop, cart('total'));
    await handle(pull.event('opened'));
    shop.commit(policy('notice'));
    await handle(pull.event('reopened'));
    expect(pull.checks().map(({ conclusion }) => conclusion)).toEqual(['failure', 'success']);
  });

  it("is read with the organisation's framework definitions, from a public repository without the App", async () => {
    const shop = addShop(github);
    const definition = {
      '.github/rollcall/frameworks/scenarios.yml': 'name: scenarios\nextends: jest\ncalls: { scenario: test }',
    };
    github.addRepository(`${shop.owner}/.github`, definition, { installationId: -1 });
    const pull = openPull(github, shop, {
      'till.test.js': "describe('till', () => { scenario('rounds', () => {}); });",
    });
    await handle(pull.event('opened'));
    expect(pull.comments()).toMatchObject([{ body: expect.stringContaining('till › rounds') }]);
  });

  it('is reviewed once, however often its delivery comes', async () => {
    const pull = openPull(github, addShop(github), cart('total'));
    const deliver = () => github.deliver(pull.event('opened'), 'one-guid');
    expect(await Promise.all([deliver(), deliver()])).toEqual([200, 200]);
    await idle();
    await deliver();
    await idle();
    expect(pull.checks()).toHaveLength(1);
  });
});

it("keeps a push's verdict apart from the pull request's, and re-runs either or both", async () => {
  const shop = addShop(github);
  const pull = openPull(github, shop, cart('total'));
  const pushed = push(shop, pull.branch, cart('total', 'voucher'));
  const head_sha = pushed[1].after;
  await handle(pushed, pull.moveTo(head_sha));
  expect(verdicts(head_sha).sort()).toEqual(['Rollcall (push): success', 'Rollcall: neutral']);

  await handle(
    eventIn(shop, 'check_run.rerequested', { check_run: { name: 'Rollcall (push)', head_sha, pull_requests: [] } }),
  );
  expect(verdicts(head_sha).slice(2)).toEqual(['Rollcall (push): success']);
  await handle(eventIn(shop, 'check_suite.rerequested', { check_suite: { head_sha, pull_requests: [] } }));
  expect(verdicts(head_sha).slice(3).sort()).toEqual(['Rollcall (push): success', 'Rollcall: neutral']);
  expect(pull.comments()).toHaveLength(1);
});

it('re-runs a check of which it has no record', async () => {
  const shop = addShop(github);
  const pull = openPull(github, shop, cart('total'));
  await handle(
    eventIn(shop, 'check_run.rerequested', { check_run: { name: 'Rollcall', head_sha: pull.state.head.sha } }),
  );
  expect([verdicts(pull.state.head.sha), pull.comments().length]).toEqual([['Rollcall: neutral'], 1]);
});

it("gives a merge group the pull request's check", async () => {
  const shop = addShop(github);
  const { after } = commitTo(shop, 'gh-readonly-queue/main/pr-1', cart('total'));
  await handle(
    eventIn(shop, 'merge_group.checks_requested', {
      merge_group: { head_sha: after, base_sha: shop.git('rev-parse', 'main') },
    }),
  );
  expect(verdicts(after)).toEqual(['Rollcall: neutral']);
});

describe('the badge and the trend', () => {
  const get = async (path: string) => {
    const response = await fetch(`${app.url}/repos/${path}`);
    const { date, ...headers } = Object.fromEntries(response.headers);
    return { status: response.status, headers, body: await response.text() };
  };
  const pages = ({ fullName }) => Promise.all([get(fullName), get(`${fullName}/badge.svg`)]);
  const unknown = () => pages({ fullName: 'nobody/nothing' });
  const installed = async (options = {}) => {
    const shop = addShop(github, options);
    await handle(installationEvent('installation.created', shop.installationId, [shop]));
    return shop;
  };

  it('start at installation, follow the default branch, and go with the installation', async () => {
    const shop = await installed();
    expect((await pages(shop))[1]).toMatchObject({
      headers: { 'content-type': 'image/svg+xml' },
      body: expect.stringContaining('tests: 2'),
    });
    await handle(push(shop, 'main', cart('total', 'refund', 'voucher')));
    const [page, badge] = await pages(shop);
    expect(badge.body).toContain('tests: 3');
    expect(page.body).toContain('From 2 to 3 tests over 2 commits');

    await handle(installationEvent('installation.deleted', shop.installationId));
    expect(await pages(shop)).toEqual(await unknown());
  });

  it('come and go with a repository', async () => {
    const shop = addShop(github);
    await handle(installationEvent('installation_repositories.added', shop.installationId, [shop]));
    expect((await pages(shop))[0].status).toBe(200);
    await handle(installationEvent('installation_repositories.removed', shop.installationId, [shop]));
    expect(await pages(shop)).toEqual(await unknown());
  });

  it('show a repository only while it is public', async () => {
    const shop = await installed({ isPrivate: true });
    expect(await pages(shop)).toEqual(await unknown());
    shop.isPrivate = false;
    const publicized = eventIn(shop, 'repository.publicized');
    await handle(publicized);
    expect((await pages(shop))[1].body).toContain('tests: 2');
    shop.isPrivate = true;
    await github.deliver(eventIn(shop, 'repository.privatized'));
    expect(await pages(shop)).toEqual(await unknown());
    await handle(publicized);
    expect(await pages(shop)).toEqual(await unknown());
  });

  it('hide a repository that became private without a delivery', async () => {
    const shop = await installed();
    shop.isPrivate = true;
    expect(await pages(shop)).toEqual(await unknown());
  });
});

describe('the process', () => {
  it('tells its health and its metrics, and logs JSON', async () => {
    await handle(openPull(github, addShop(github), cart('total')).event('opened'));
    expect((await fetch(`${app.url}/healthz`)).status).toBe(200);
    expect(await metric(app.url, 'rollcall_clone_wait_seconds_count')).toBeGreaterThan(0);
    expect(
      await metric(app.url, 'rollcall_job_duration_seconds_count{kind="pull-request",outcome="completed"}'),
    ).toBeGreaterThan(0);
    const lines = app
      .output()
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({ outcome: 'completed', subject: expect.stringMatching(/^pull\//) }),
    );
  });

  it('takes deliveries at the root too, and refuses a wrong signature', async () => {
    const headers = {
      'content-type': 'application/json',
      'x-github-event': 'ping',
      'x-github-delivery': 'x',
      'x-hub-signature-256': `sha256=${'0'.repeat(64)}`,
    };
    for (const url of [app.url, github.webhookUrl])
      expect((await fetch(url, { method: 'POST', headers, body: '{}' })).status).toBe(400);
    const usual = github.webhookUrl;
    github.webhookUrl = app.url;
    const pull = openPull(github, addShop(github), cart('total'));
    await handle(pull.event('opened'));
    github.webhookUrl = usual;
    expect(pull.checks()).toHaveLength(1);
  });

  it('refuses a second process on its data folder', async () => {
    const second = spawnServe({ env: { ...env, PORT: await freePort() } });
    expect(await second.exited).toBe(2);
    expect(second.output()).toContain(`Another process is using the data folder ${env.ROLLCALL_DATA_DIR}.`);
  });

  it('after SIGKILL, finishes its jobs, clears its clones, and asks for what it missed', async () => {
    const shop = addShop(github);
    const [interrupted, missed] = [1, 2].map(() => openPull(github, shop, cart('total')));
    const hold = holdGit(github, shop);
    await github.deliver(interrupted.event('opened'));
    await until(() => hold.waiting === 1);
    await app.stop('SIGKILL');
    await until(() => hold.waiting === 0, 'the orphaned git to end');
    hold.release();
    expect(leftOvers()).not.toEqual([]);
    expect(await github.deliver(missed.event('opened'))).toBe(0);
    for (let i = 0; i < 120; i++) github.deliveries.push({ id: i, guid: `fine-${i}`, status: 200, at: new Date() });

    await start();
    await until(() => missed.comments().length > 0);
    await idle();
    for (const pull of [interrupted, missed])
      expect([verdicts(pull.state.head.sha), pull.comments().length]).toEqual([['Rollcall: neutral'], 1]);
    expect(github.writes().filter((route) => route.endsWith('/attempts'))).toHaveLength(1);
    expect(leftOvers()).toEqual([]);
  });

  it('on SIGTERM, finishes the two clones that run, starts no third, and exits 0', async () => {
    const shop = addShop(github);
    const pulls = [1, 2, 3].map(() => openPull(github, shop, cart('total')));
    const hold = holdGit(github, shop);
    for (const pull of pulls) await github.deliver(pull.event('opened'));
    await until(async () => hold.waiting === 2 && (await metric(app.url, 'rollcall_clones{state="waiting"}')) === 1);
    const exited = app.stop();
    await until(() => app.output().includes('Job postponed'));
    hold.release();
    expect(await exited).toBe(0);
    expect(pulls.map((pull) => pull.checks()[0].status).sort()).toEqual(['completed', 'completed', 'in_progress']);
    expect(readdirSync(join(env.ROLLCALL_DATA_DIR, 'run'))).toEqual([]);
  });
});
