import { describe, expect, it } from 'vitest';
import {
  callTests,
  createRegistry,
  defineFramework,
  matchContent,
  matchDependency,
  matchFileName,
  matchImport,
  packageJson,
  scriptLanguages,
} from '../../src/index.js';
import { scanFiles } from '../support/trees.js';

const framework = (name, priority = 100, matchers = [matchFileName('**')]) =>
  defineFramework({
    name,
    priority,
    languages: scriptLanguages,
    matchers,
    tests: callTests({
      modules: [],
      globals: true,
      functions: { scenario: { role: 'test' } },
      modifiers: {},
      bodiless: 'todo',
    }),
  });

describe('a registry', () => {
  it('orders by priority, then by registration', () => {
    const registry = createRegistry([framework('a'), framework('b', 200), framework('c')]);
    registry.registerBefore('a', framework('d', 1));
    registry.register(framework('c', 150));
    expect(registry.names()).toEqual(['b', 'c', 'd', 'a']);
    expect(registry.find('c').priority).toBe(150);
    expect(registry.findByLanguage('typescript')).toEqual(registry.all());
    expect([registry.find('e'), registry.findByLanguage('go')]).toEqual([undefined, []]);
    expect(() => registry.registerBefore('e', framework('f'))).toThrow(/no other framework/);
  });

  it('shares nothing with another', () => {
    createRegistry().register(framework('mine'));
    expect(createRegistry().find('mine')).toBeUndefined();
  });

  it.each(createRegistry().all())(
    'has a whole definition of $name',
    ({ name, languages, priority, matchers, support }) => {
      expect(name).toMatch(/^[a-z][a-z\d-]+$/);
      expect([100, 150, 200]).toContain(priority);
      expect(languages.length * matchers.length).toBeGreaterThan(0);
      expect(support.unknowable).not.toBe('');
    },
  );
});

describe('detection', () => {
  const files = {
    'package.json': '{ "devDependencies": { "dep": "^2.1.0" } }',
    'a.js': "import 'lib/setup';\nscenario('a', () => {});",
  };
  const winner = async (...frameworks) => (await scanFiles(files, { registry: createRegistry(frameworks) })).files[0];
  const ranked = [
    framework('import', 100, [matchImport('lib')]),
    framework('manifest', 150, [matchDependency(packageJson, 'dep')]),
    framework('content', 180, [matchContent(/scenario/, 'has scenarios')]),
    framework('name', 200),
  ];

  it.each([
    [0, 95, 'imports lib/setup'],
    [1, 60, 'package.json depends on dep'],
    [2, 40, 'has scenarios'],
    [3, 20, 'its path matches **'],
  ])('lets signal %i outrank the weaker ones, whatever their priority', async (index, confidence, evidence) => {
    expect(await winner(...ranked.slice(index))).toMatchObject({
      framework: ranked[index].name,
      confidence,
      evidence: [evidence],
    });
  });

  it('breaks a tie by priority, and obeys a veto', async () => {
    expect((await winner(framework('low'), framework('high', 150))).framework).toBe('high');
    const vetoed = framework('high', 150, [matchImport('lib'), { signal: 'content', judge: () => ({ veto: 'no' }) }]);
    expect((await winner(framework('low'), vetoed)).framework).toBe('low');
  });

  it('holds a dependency to its minimum version', async () => {
    const from = (version) => winner(framework('x', 100, [matchDependency(packageJson, 'dep', version)]));
    expect([(await from('2.5.0'))?.framework, await from('3.0.0')]).toEqual(['x', undefined]);
  });

  it("lists two frameworks' tests in one file", async () => {
    const code = "import { it } from 'vitest'; import test from 'node:test';\nit('a', () => {});\ntest('b', () => {});";
    const { files, totals } = await scanFiles({ 'a.test.js': code });
    expect(files.map(({ framework, tests }) => `${framework} ${tests.map(({ name }) => name)}`).sort()).toEqual([
      'node-test b',
      'vitest a',
    ]);
    expect(totals).toMatchObject({ files: 1, tests: 2 });
  });

  it.each(['node_modules/x', 'test/fixtures', 'vendor', 'dist', 'src/__generated__'])(
    'leaves %s out',
    async (folder) => {
      expect((await scanFiles({ [`${folder}/a.test.js`]: "it('a', () => {});" })).files).toEqual([]);
    },
  );

  it('makes a problem of a binary file only where its path suggests tests', async () => {
    const binary = '\x01\x02'.repeat(100);
    const { problems } = await scanFiles({ 'a.test.ts': binary, 'media/video.ts': binary });
    expect(problems).toEqual([{ file: 'a.test.ts', reason: 'the file is binary, not text' }]);
  });
});
