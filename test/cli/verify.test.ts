import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { runCli } from '../support/built.js';
import { temporaryFolder, testRepository, writeFiles } from '../support/repository.js';

const vitest = (code) => `import { it } from 'vitest';\n${code}\n`;
const manifest = (fields) => JSON.stringify({ type: 'module', ...fields });

function project(files) {
  const dir = temporaryFolder();
  writeFiles(dir, files);
  symlinkSync(resolve('node_modules'), join(dir, 'node_modules'), 'junction');
  return dir;
}

it('asks the runner in each package, with the config of its script, and runs no test', () => {
  const dir = project({
    'api/package.json': manifest({ scripts: { test: 'vitest -c unit.config.js' } }),
    'api/unit.config.js': "export default { test: { include: ['checks/*.js'] } };",
    'api/checks/a.js': vitest("it('adds', () => process.exit(3));"),
    'web/package.json': manifest({ scripts: { test: 'vitest' } }),
    'web/b.test.js': vitest("it.each([1, 2])('fits %i', () => {});"),
    'tools/c.test.js': "import { it } from 'node:test';\nit('builds', () => {});",
  });
  const { status, stdout } = runCli(['verify', dir]);
  expect(stdout).toMatch(
    /^2 tests matched, with 0 differences \(vitest \S+ in api; vitest \S+ in web\)\.\nNot checked: 1 of node-test\.\n$/,
  );
  expect(status).toBe(0);
});

it('exits 1 on a difference', () => {
  const dir = project({ 'a.test.js': vitest("it('adds', () => {});\nReflect.apply(it, null, ['hidden', () => {}]);") });
  const { status, stdout } = runCli(['verify', dir, '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({
    runs: [{ framework: 'vitest', cwd: '.' }],
    matched: 1,
    differences: [
      { kind: 'missing', file: 'a.test.js', line: 3, message: 'a.test.js:3 hidden: only the runner lists it' },
    ],
  });
  expect(status).toBe(1);
});

it('names a missing runner with what to install, and takes none of its tests for a difference', () => {
  const dir = temporaryFolder();
  writeFiles(dir, {
    'web/package.json': manifest({ devDependencies: { jest: '30' } }),
    'web/a.test.js': "it('adds', () => {});",
  });
  const { status, stdout, stderr } = runCli(['verify', dir, '--format', 'json']);
  expect(stderr).toMatch(/^rollcall: in web, jest is not installed .* npm install --save-dev jest\n$/);
  expect(JSON.parse(stdout)).toMatchObject({
    runs: [{ error: { code: 'runner-missing' } }],
    differences: [],
    unchecked: { jest: 1 },
  });
  expect(status).toBe(2);
});

it('passes on what a failing runner said', () => {
  const dir = project({ 'a.test.js': vitest("throw new Error('no database');\nit('adds', () => {});") });
  expect(runCli(['verify', dir])).toMatchObject({ status: 2, stderr: expect.stringContaining('no database') });
});

it.each([
  ['a folder without tests', () => [temporaryFolder()], 'has no tests to check'],
  ['a bare repository', () => [testRepository({ a: '' }).clone('--bare').dir], 'A runner needs a work tree'],
  ['a framework without a runner', () => [temporaryFolder(), '--framework', 'xunit'], 'No runner is known for "xunit"'],
])('refuses %s', (_, args, message) => {
  expect(runCli(['verify', ...args()])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
