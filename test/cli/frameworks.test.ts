import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { folder } from '../definitions/support.js';
import { builtFile, runCli } from '../support/built.js';
import { temporaryFolder, testRepository, writeFiles } from '../support/repository.js';

const kit = (expected = 'a', name = 'kit') => `name: ${name}
extends: jest
calls: { scenario: test }
examples:
  - files: { a.test.js: "scenario('a', () => {});" }
    tests: [{ name: ${expected} }]
`;

function project(files = {}) {
  const repository = testRepository({ 'README.md': '', ...files });
  const config = temporaryFolder();
  const env = { ...process.env, ROLLCALL_CONFIG_DIR: config, ROLLCALL_CACHE_DIR: temporaryFolder() };
  const run = (...args) => runCli(args, { cwd: repository.dir, env });
  return { ...repository, config, run, read: (path) => readFileSync(join(repository.dir, path), 'utf8') };
}

describe('rollcall frameworks', () => {
  it('lists definitions in their order, with their origin', () => {
    const { run, config } = project({ [`${folder}/kit.yml`]: kit() });
    writeFiles(config, { 'frameworks/kit.yaml': kit(), 'frameworks/mine.yml': kit('a', 'mine') });
    const { frameworks } = JSON.parse(run('frameworks', '--format', 'json').stdout);
    expect(frameworks.slice(0, 4).map(({ name, origin, hiddenBy }) => [name, origin, hiddenBy])).toEqual([
      ['kit', 'repository', undefined],
      ['kit', 'user', `${folder}/kit.yml`],
      ['mine', 'user', undefined],
      ['cargo-test', 'built-in', undefined],
    ]);
  });

  it('names a broken one', () => {
    const { status, stdout } = project({ [`${folder}/kit.yml`]: 'name: kit\nextend: jest' }).run('frameworks');
    expect(stdout).toContain(`${folder}/kit.yml, line 2: unknown key "extend". Did you mean "extends"?`);
    expect(status).toBe(1);
  });
});

describe('rollcall frameworks test', () => {
  it('says how an example fails', () => {
    const { status, stdout } = project({ [`${folder}/kit.yml`]: kit('b') }).run('frameworks', 'test');
    expect(stdout.split('\n')).toEqual([
      `✗ ${folder}/kit.yml`,
      '  example 1',
      '    found, but not expected: { name: "a" } at a.test.js:1',
      '    expected, but not found: { name: "b" }',
      '',
    ]);
    expect(status).toBe(1);
  });

  it('does not pass where there is nothing to test', () => {
    expect(project().run('frameworks', 'test')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no definition'),
    });
  });
});

describe('rollcall frameworks add', () => {
  it('copies from the catalogue, for a scan to use', () => {
    const { run, read } = project({ 'test.js': "import test from 'ava';\ntest('a', () => {});" });
    expect(run('frameworks', 'add', 'ava').status).toBe(0);
    expect(read(`${folder}/ava.yml`)).toBe(readFileSync('catalogue/ava.yml', 'utf8'));
    expect(JSON.parse(run('scan', '--format', 'json').stdout).totals.byFramework).toEqual({ ava: 1 });
  });

  it('copies from an installed package, running none of it', () => {
    const { run, read } = project({
      'node_modules/@acme/kit/package.json': '{ "main": "index.js" }',
      'node_modules/@acme/kit/index.js': 'process.exit(9)',
      'node_modules/@acme/kit/rollcall/any.yml': kit(),
    });
    expect(run('frameworks', 'add', '@acme/kit').status).toBe(0);
    expect(read(`${folder}/kit.yml`)).toBe(kit());
  });

  it("copies a file into the user's folder", () => {
    const { run, config } = project({ 'new.yml': kit() });
    expect(run('frameworks', 'add', 'new.yml', '--user').status).toBe(0);
    expect(readFileSync(join(config, 'frameworks', 'kit.yml'), 'utf8')).toBe(kit());
  });

  it.each([kit('b'), 'name: kit\nextends: jest'])('copies nothing without examples that pass', (yaml) => {
    const { run, dir } = project({ 'defs/good.yml': kit('a', 'good'), 'defs/kit.yml': yaml });
    expect(run('frameworks', 'add', './defs')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Nothing was added'),
    });
    expect(existsSync(join(dir, '.github'))).toBe(false);
  });

  it('replaces a definition only by force', () => {
    const mine = `${kit()}# mine\n`;
    const { run, read } = project({ 'new.yml': kit(), [`${folder}/other.yaml`]: mine });
    expect(run('frameworks', 'add', 'new.yml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(read(`${folder}/other.yaml`)).toBe(mine);
    expect(run('frameworks', 'add', 'new.yml', '--force').status).toBe(0);
    expect(read(`${folder}/other.yaml`)).toBe(kit());
  });

  it('says what there is for an unknown name', () => {
    expect(project().run('frameworks', 'add', 'avva').stderr).toContain('entry of the catalogue, which has ava, bun,');
  });
});

describe('a JavaScript definition', () => {
  const module = `
    import { callTests, defineFramework, matchFileName, scriptLanguages } from '${pathToFileURL(builtFile('index.js'))}';
    export default defineFramework({
      name: 'probe', languages: scriptLanguages, priority: 100, matchers: [matchFileName('*.probe.js')],
      tests: callTests({ modules: [], globals: true, functions: { probe: { role: 'test' } }, modifiers: {}, bodiless: 'todo' }),
    });`;

  it('is loaded only by the flag', () => {
    const { run } = project({ [`${folder}/probe.mjs`]: module, 'a.probe.js': "probe('a', () => {});" });
    const found = (...flags) => JSON.parse(run('scan', '--format', 'json', ...flags).stdout).totals.byFramework;
    expect(found()).toEqual({});
    expect(found('--load-frameworks', `${folder}/probe.mjs`)).toEqual({ probe: 1 });
  });

  it('must export a framework', () => {
    const { status, stderr } = project({ 'a.mjs': "export default { name: 'a' };" }).run(
      'scan',
      '--load-frameworks',
      'a.mjs',
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('it lacks "languages"')]);
  });
});

describe('the guide', () => {
  it('works as it is written', () => {
    const guide = readFileSync('docs/frameworks.md', 'utf8');
    const named = [...guide.matchAll(/^```\w+\n((?:#|\/\/) (\S+\.\w+)\n[\s\S]*?)^```/gm)];
    const { run } = project(Object.fromEntries(named.map(([, content, path]) => [path, content])));
    const sessions = [...guide.matchAll(/^```console\n\$ rollcall (.+)\n([\s\S]*?)^```/gm)];
    expect(sessions.length).toBeGreaterThan(1);
    for (const [, command = '', output] of sessions) expect(run(...command.split(' ')).stdout).toBe(output);
  });
});
