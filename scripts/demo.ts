// Usage: npm run demo
// Runs the App against a stand-in for GitHub on loopback, opens a pull request there, and prints what the App posts.
import { freePort, isIdle, spawnServe, until } from '../test/support/app-process.js';
import { serveFakeApp } from '../test/support/fake-github-app.js';
import { installationEvent, openPull } from '../test/support/fake-github-events.js';
import { temporaryCli } from './build/temporary.js';

const before = `import { expect, it } from 'vitest';
import { refund, tax, total } from './cart.js';

it('adds up the items', () => {
  expect(total([{ price: 3 }, { price: 4 }])).toBe(7);
});

it('charges tax', () => {
  expect(tax(100)).toBe(19);
});

it('refuses to refund an expired card', () => {
  expect(() => refund({ expired: true })).toThrow('expired');
});
`;

const after = `import { expect, it } from 'vitest';
import { discount, tax, total } from './cart.js';

it('sums the prices', () => {
  expect(total([{ price: 3 }, { price: 4 }])).toBe(7);
});

it.skip('charges tax', () => {
  expect(tax(100)).toBe(19);
});

it('takes a voucher off', () => {
  expect(discount(50, { voucher: 10 })).toBe(40);
});
`;

const cli = await temporaryCli();
const github = await serveFakeApp();
const shop = github.addRepository('acme/shop', { 'cart.test.js': before });
console.log(`A stand-in for GitHub is at ${github.url}. Starting rollcall serve…`);
const app = spawnServe({ cli, env: { ...github.env, PORT: await freePort() } });
try {
  await app.ready();
  github.webhookUrl = `${app.url}/api/github/webhooks`;
  console.log(
    'Installing the App on acme/shop:',
    await github.deliver(installationEvent('installation.created', 1, [shop])),
  );
  const pull = openPull(github, shop, { 'cart.test.js': after });
  console.log('Opening a pull request:', await github.deliver(pull.event('opened')));
  await until(() => isIdle(app.url), 'the App to finish');

  const [[check], [comment]] = [pull.checks(), pull.comments()];
  if (!comment) throw new Error(`The App posted no comment. Its log:\n${app.output()}`);
  console.log(`\nThe check run "${check.name}" is ${check.conclusion}: ${check.output.title}`);
  for (const { path, start_line, message } of check.annotations) console.log(`  ${path}:${start_line}  ${message}`);
  console.log(`\nThe comment:\n\n${comment.body}`);
  const badge = await (await fetch(`${app.url}/repos/acme/shop/badge.svg`)).text();
  console.log(`The default branch's badge: ${/<title>(.*?)</.exec(badge)?.[1]}`);
} finally {
  await app.stop();
  await github.close();
}
