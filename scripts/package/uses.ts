import assert from 'node:assert/strict';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Review } from '../../src/model/review.js';
import { run } from '../../src/runners/process.js';
import { freePort, spawnServe } from '../../test/support/app-process.js';
import { testRepository, writeFiles } from '../../test/support/repository.js';
import { npm } from './npm.js';

/** A repository whose branch `topic`, which is checked out, removes a test of `main`. */
function sampleRepository(): string {
  const kept = "it('adds', () => { expect(add(1, 2)).toBe(3); });\n";
  const repository = testRepository({ 'cart.test.js': `${kept}it('refunds', () => { expect(paid).toEqual([]); });\n` });
  repository.git('checkout', '--quiet', '-b', 'topic');
  repository.commit({ 'cart.test.js': kept });
  return repository.dir;
}

export async function checkDiff(project: string): Promise<void> {
  const command = ['exec', '--offline', '--no', '--', 'rollcall', 'diff', sampleRepository(), '--no-cache', '--format'];
  const { findings }: Review = JSON.parse(await npm(project, ...command, 'json'));
  assert.deepEqual(
    findings.map(({ rule, line }) => ({ rule, line })),
    [{ rule: 'test-removed', line: 2 }],
  );
  assert.match(await npm(project, ...command, 'html'), /"label":"refunds"/);
}

/** Shows that the types are more than `any`, and that the answer is right. */
const probe = `import assert from 'node:assert/strict';
import { type Review, review } from 'test-rollcall';

const { findings, conclusion }: Review = await review('.', { base: 'main' });
assert.deepEqual(findings.map(({ rule }) => rule), ['test-removed']);
// @ts-expect-error
conclusion satisfies number;
`;

const compilerOptions = { strict: true, skipLibCheck: false, module: 'nodenext', lib: ['es2023'], types: ['node'] };

/** Compiles and runs every TypeScript example of the manual's page. */
export async function checkLibrary(project: string, manual: string): Promise<void> {
  const examples = [...manual.matchAll(/^```ts\r?\n([\s\S]*?)^```/gm)].map(([, code = '']) => code);
  assert.notEqual(examples.length, 0, "The library's page has no examples.");
  const programs = [...examples, probe];
  writeFiles(project, {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    ...Object.fromEntries(programs.map((code, index) => [`example-${index}.ts`, code])),
  });
  await npm(project, 'exec', '--offline', '--no', '--', 'tsc');
  const cwd = sampleRepository();
  for (const index of programs.keys()) await run(process.execPath, [join(project, `example-${index}.js`)], { cwd });
}

/** Starts the App with its embedded database. For GitHub it gets a loopback server that has no deliveries to list. */
export async function checkServe(project: string): Promise<void> {
  const github = createServer((_, response) => response.setHeader('content-type', 'application/json').end('[]'));
  await once(github.listen(0, '127.0.0.1').unref(), 'listening');
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const app = spawnServe({
    cli: join(project, 'node_modules', 'test-rollcall', 'dist', 'cli.js'),
    cwd: project,
    env: {
      APP_ID: '1',
      PRIVATE_KEY: String(privateKey.export({ type: 'pkcs1', format: 'pem' })),
      WEBHOOK_SECRET: randomUUID(),
      GHE_HOST: `127.0.0.1:${(github.address() as AddressInfo).port}`,
      GHE_PROTOCOL: 'http',
      PORT: await freePort(),
    },
  });
  try {
    await app.ready();
    const answer = await fetch(`${app.url}/healthz`);
    assert.deepEqual([answer.status, await answer.text()], [200, 'ok\n']);
  } finally {
    await app.stop();
    github.close();
  }
}
