import { expect, it, onTestFinished } from 'vitest';
import { freePort, isIdle, metric, spawnServe, until } from '../support/app-process.js';
import { serveFakeApp } from '../support/fake-github-app.js';
import { openPull } from '../support/fake-github-events.js';
import { postgresUrl, temporaryDatabase } from '../support/postgres.js';
import { addShop, cart } from './shop.js';

it.skipIf(!postgresUrl)('stores deliveries in a web process, and works them in another', async () => {
  const [github, database] = await Promise.all([serveFakeApp(), temporaryDatabase()]);
  onTestFinished(() => github.close());
  const start = async (role: string) => {
    const app = spawnServe({
      args: ['--role', role],
      env: { ...github.env, DATABASE_URL: database.url, PORT: await freePort() },
    });
    onTestFinished(async () => void (await app.stop('SIGKILL')));
    await app.ready();
    return app;
  };
  const pull = openPull(github, addShop(github), cart('total'));
  const web = await start('web');
  github.webhookUrl = web.url;
  expect(await github.deliver(pull.event('opened'))).toBe(200);
  expect([await metric(web.url, 'rollcall_queue_jobs{state="waiting"}'), pull.checks()]).toEqual([1, []]);

  const worker = await start('worker');
  await until(() => isIdle(worker.url));
  expect([pull.checks()[0].conclusion, pull.comments().length]).toEqual(['neutral', 1]);
  github.webhookUrl = worker.url;
  expect(await github.deliver(pull.event('reopened'))).toBe(404);

  await database.drop();
  github.webhookUrl = web.url;
  expect(await github.deliver(pull.event('reopened'))).toBe(503);
  for (const app of [web, worker])
    expect([(await fetch(`${app.url}/healthz`)).status, await app.stop()]).toEqual([503, 0]);
  expect(github.violations).toEqual([]);
});
