import { describe, expect, it } from 'vitest';
import { listTests, reviewEdit, scanFiles } from '../../support/trees.js';

const manifest = (fields) => ({ 'package.json': JSON.stringify(fields, null, 2) });
const script = (test) => manifest({ scripts: { test } });

/** Which of the paths the config collects. */
async function collected(config, paths, header = '') {
  const sources = Object.fromEntries(
    paths.map((path) => [path, `${header}test('a', () => { cy.visit(); });\nit('b', () => {});`]),
  );
  const { files, problems } = await scanFiles({ ...config, ...sources });
  expect(problems).toEqual([]);
  expect(files.map(({ path }) => path).sort()).toEqual(paths.toSorted());
  return paths.filter((path) => files.find((file) => file.path === path).tests[0].status !== 'excluded');
}

describe('Jest', () => {
  const paths = ['src/a.test.js', 'src/slow/b.test.js', 'lib/__tests__/c.js', 'lib/d.check.js'];
  const [a, b, c, d] = paths;
  const config = (value) => ({ 'jest.config.js': `module.exports = ${value};` });
  it.each([
    [manifest({ devDependencies: { jest: '29' } }), [a, b, c]],
    [manifest({ jest: { roots: ['<rootDir>/lib'] } }), [c]],
    [{ 'jest.config.json': '{ "rootDir": "src" }' }, [a, b]],
    [config("{ testPathIgnorePatterns: ['<rootDir>/src/slow/'] }"), [a, c]],
    [config("{ testRegex: '\\\\.check\\\\.js$' }"), [d]],
    [config("{ testMatch: ['**/*.test.js', '!**/slow/**'] }"), [a]],
    [config("async () => ({ preset: 'ts-jest', modulePathIgnorePatterns: ['slow'] })"), [a, c]],
    [config("require('next/jest')({ dir: '.' })({ roots: ['src'] })"), [a, b]],
    [
      {
        ...config("{ ...require('./jest.base'), verbose: true }"),
        'jest.base.js': "module.exports = { roots: ['lib'] };",
      },
      [c],
    ],
    [
      {
        ...config("{ preset: './jest.preset.js' }"),
        'jest.preset.js': "module.exports = { testMatch: ['**/*.check.js'] };",
      },
      [d],
    ],
    [config("{ projects: [{ rootDir: '<rootDir>/src/slow' }, '<rootDir>/lib'] }"), [b, c]],
    [script('cross-env CI=1 jest --testPathIgnorePatterns slow lib --ci'), [a]],
    [
      {
        ...script('jest -c config/unit.js'),
        'config/unit.js': "module.exports = { rootDir: require('path').join(__dirname, '../lib') };",
      },
      [c],
    ],
    [{ ...config("{ roots: ['lib'] }"), 'src/slow/jest.config.js': 'module.exports = {};' }, [b, c]],
    [{ ...config("{ roots: ['src'] }"), 'src/jest.e2e.config.js': "module.exports = { roots: ['none'] };" }, [a, b]],
  ])('%j', async (files, expected) => {
    expect(await collected(files, paths)).toEqual(expected);
  });

  it.each([
    config("{ roots: process.env.ROOTS.split(',') }"),
    config("{ ...require('shared-config'), testPathIgnorePatterns: ['slow'] }"),
    config("{ roots: process.env.CI ? ['src'] : ['lib'] }"),
    config("wrap({ roots: ['src'] })"),
    {
      'jest.config.js':
        "const config = { roots: ['src'] }; if (all) config.roots.push('lib'); module.exports = config;",
    },
    { 'jest.config.js': "module.exports = { roots: ['src'] }; if (all) module.exports = {};" },
    script('jest --roots $ROOT'),
  ])('excludes nothing by what it cannot resolve: %j', async (files) => {
    expect(await collected(files, paths)).toEqual(paths);
  });

  it.each([
    ["{ testPathIgnorePatterns: ['('] }", /Invalid regular expression/],
    ["{ testPathIgnorePatterns: ['(a+)+$'] }", /took too long/],
    ["{ roots: ['x' }", /doesn't parse/],
  ])('names a bad config, and excludes nothing: %s', async (value, reason) => {
    const { files, problems } = await scanFiles({
      ...config(value),
      [`${'a'.repeat(60)}.test.js`]: "it('a', () => {});",
    });
    expect(problems).toEqual([{ file: 'jest.config.js', reason: expect.stringMatching(reason) }]);
    expect(files[0].tests[0].status).toBe('active');
  });

  it.each([
    ['react-scripts test', []],
    ['tsc && cross-env CI=1 craco test', []],
    ['echo "Error: no test specified" && exit 1', ['test-excluded']],
    ['cd ../.. && jest apps/shop', ['test-excluded']],
    ['yarn run -T test', ['test-excluded']],
  ])('leaves a package whose test script is %s to itself, or not', async (test, rules) => {
    const base = {
      ...config('{}'),
      'apps/shop/package.json': JSON.stringify({ scripts: { test } }),
      'apps/shop/src/cart.test.js': "it('a', () => {});",
    };
    const { findings } = await reviewEdit(base, config("{ roots: ['lib'] }"));
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  });

  it('tells of a package that loses its own test script, and that the config above leaves out', async () => {
    const shop = (scripts) => ({ 'shop/package.json': JSON.stringify({ scripts }) });
    const base = { ...config("{ roots: ['lib'] }"), 'shop/cart.test.js': "it('a', () => {});" };
    const { findings } = await reviewEdit({ ...base, ...shop({ test: 'react-scripts test' }) }, shop({}));
    expect(findings).toMatchObject([{ rule: 'test-excluded', file: 'jest.config.js' }]);
  });

  it('points at the line in an imported part of the config', async () => {
    const part = (ignored) => ({
      'jest.base.js': `module.exports = {\n  testPathIgnorePatterns: [\n    '${ignored}',\n  ],\n};`,
    });
    const base = {
      ...part('none'),
      'app/jest.config.js': "module.exports = require('../jest.base');",
      'app/slow.test.js': "it('a', () => {});",
    };
    const { findings } = await reviewEdit(base, part('slow'));
    expect(findings).toMatchObject([{ rule: 'test-excluded', file: 'jest.base.js', line: 3 }]);
  });
});

describe('Vitest', () => {
  const paths = ['src/a.test.ts', 'src/slow/b.test.ts', 'packages/x/c.spec.ts'];
  const [a, b, c] = paths;
  const config = (value) => ({
    'vitest.config.ts': `import { configDefaults, defineConfig, mergeConfig } from 'vitest/config';\nimport vite from './vite.config';\nexport default ${value};`,
  });
  it.each([
    [config("defineConfig({ test: { exclude: [...configDefaults.exclude, 'src/slow'] } })"), [a, c]],
    [config("defineConfig(() => ({ test: { dir: 'src', include: ['*.test.ts'] } }))"), [a]],
    [
      {
        'vite.config.ts':
          "export default { test: { root: fileURLToPath(new URL('./src', import.meta.url)) } }; import { fileURLToPath } from 'node:url';",
      },
      [a, b],
    ],
    [
      {
        ...config("mergeConfig(vite, { test: { exclude: ['packages/**'] } })"),
        'vite.config.ts': "export default { test: { exclude: ['**/slow/**'] } };",
      },
      [a],
    ],
    [
      config("{ test: { exclude: ['**/slow/**'], projects: [{ extends: true, test: { include: ['src/**'] } }] } }"),
      [a],
    ],
    [{ 'vitest.workspace.json': '["packages/*"]' }, [c]],
    [script("vitest run --exclude '**/slow/**'"), [a, c]],
  ])('%j', async (files, expected) => {
    expect(await collected(files, paths, "import { it, test } from 'vitest';")).toEqual(expected);
  });

  it("ignores the projects that a project's config inherits from the root's", async () => {
    const files = {
      ...config("{ test: { projects: ['packages/*'] } }"),
      'packages/x/vitest.config.ts':
        "import { mergeConfig } from 'vitest/config';\nimport root from '../../vitest.config.js';\nexport default mergeConfig(root, { test: {} });",
    };
    expect(await collected(files, paths, "import { it, test } from 'vitest';")).toEqual([c]);
  });

  it("points at its own config when a file that it lets go falls to another runner's", async () => {
    const base = {
      ...manifest({ scripts: { test: 'mocha spec' }, devDependencies: { mocha: '10', vitest: '4' } }),
      ...config('{ test: { globals: true } }'),
      'test/a.test.js': "/* eslint-env mocha */\nit('a', function () { this.timeout(9); });",
    };
    const { changes, findings } = await reviewEdit(base, config("{ test: { globals: true, include: ['lib/**'] } }"));
    expect(changes).toMatchObject([{ before: { framework: 'vitest' }, after: { framework: 'mocha' } }]);
    expect(findings).toMatchObject([{ rule: 'test-excluded', file: 'vitest.config.ts' }]);
  });

  it('claims a file without imports only if it has globals', async () => {
    const framework = async (test) =>
      (await scanFiles({ ...config(`{ test: ${test} }`), 'a.test.ts': "it('a', () => {});" })).files[0].framework;
    expect([await framework('{ globals: true }'), await framework('{}')]).toEqual(['vitest', 'jest']);
  });

  it('finds in-source tests', async () => {
    const source = "if (import.meta.vitest) { const { it } = import.meta.vitest; it('a', () => {}); }";
    const { files } = await scanFiles({ ...config("{ test: { includeSource: ['src/*.ts'] } }"), 'src/add.ts': source });
    expect(files).toMatchObject([{ framework: 'vitest', tests: [{ name: 'a', status: 'active' }] }]);
  });
});

describe('Mocha', () => {
  const paths = ['test/a.js', 'test/deep/b.js', 'test/c.ts', 'spec/d.spec.js'];
  const [a, b, c, d] = paths;
  it.each([
    [script('mocha'), [a]],
    [script('nyc --reporter=text mocha -r setup --recursive -R dot test 2>&1 > log'), [a, b]],
    [script("mocha 'spec/**/*.spec.js' && mocha --extension ts"), [c, d]],
    [manifest({ scripts: { test: 'mocha', e2e: 'npm test -- spec' } }), [a, d]],
    [{ '.mocharc.yml': 'recursive: true\nignore: test/a.js\n' }, [b]],
    [{ '.mocharc.jsonc': '// specs\n{ "spec": ["spec"], }', ...script('mocha test/deep') }, [b, d]],
    [{ 'test/mocha.opts': '--recursive\n', ...script('mocha') }, [a, b]],
    [script('tsc && mocha build/test'), paths],
    [manifest({ scripts: { test: 'mocha' }, devDependencies: { karma: '6' } }), paths],
    [{ ...script('mocha'), 'test/index.js': "require('./deep/b');" }, paths],
    [manifest({ scripts: { base: 'mocha', e2e: 'npm run -s base -- spec' } }), [a, d]],
    [manifest({ devDependencies: { mocha: '10' }, scripts: { lint: 'eslint --env mocha' } }), paths],
  ])('%j', async (files, expected) => {
    expect(await collected(files, paths, "require('mocha');")).toEqual(expected);
  });

  it.each([
    ['mocha', []],
    ['mocha --recursive --ignore test/deep/b.js', ['test-excluded']],
  ])('when another launcher goes and the script is %s, tells only of what is newly left out', async (test, rules) => {
    const base = {
      ...manifest({ scripts: { test: 'mocha' }, devDependencies: { karma: '6' } }),
      [b]: "require('mocha');\nit('b', () => {});",
    };
    expect((await reviewEdit(base, script(test))).findings.map(({ rule }) => rule)).toEqual(rules);
  });
});

describe('Playwright', () => {
  const paths = ['e2e/a.spec.ts', 'e2e/Slow/b.spec.ts', 'e2e/login.setup.ts', 'other/c.spec.ts'];
  const [a, b, setup] = paths;
  it.each([
    ["{ testDir: 'e2e' }", [a, b]],
    ["{ testDir: './e2e', testIgnore: 'slow/*', projects: [{}, { testMatch: /setup/ }] }", [a, setup]],
    ["{ testDir: 'e2e', projects: browsers.map(project) }", paths],
  ])('%s', async (value, expected) => {
    expect(
      await collected(
        { 'playwright.config.ts': `export default ${value};` },
        paths,
        "import { test } from '@playwright/test';",
      ),
    ).toEqual(expected);
  });
});

describe('Cypress', () => {
  const paths = ['cypress/e2e/a.cy.js', 'cypress/e2e/old.cy.js', 'src/b.cy.js', 'cypress/integration/c.js'];
  const [a, old, b, c] = paths;
  it.each([
    [{ 'cypress.config.js': 'module.exports = { e2e: {} };' }, [a, old]],
    [{ 'cypress.config.js': "module.exports = { e2e: { excludeSpecPattern: 'old.*' }, component: {} };" }, [a, b]],
    [{ 'cypress.json': '{}' }, [c]],
  ])('%j', async (files, expected) => {
    expect(await collected(files, paths)).toEqual(expected);
  });

  it('leaves the unit tests beside it alone', async () => {
    const { files } = await scanFiles({
      'cypress.config.js': 'module.exports = {};',
      'src/a.spec.ts': "it('a', () => {});",
    });
    expect(files).toMatchObject([{ framework: 'jest', tests: [{ status: 'active' }] }]);
  });
});

describe('node:test', () => {
  const paths = ['a.test.js', 'test/b.js', 'c.spec.js'];
  it.each([
    ['node --test', ['a.test.js', 'test/b.js']],
    ['node --import tsx --test --test-reporter spec "*.spec.js"', ['c.spec.js']],
    ['node run-tests.js', paths],
  ])('%s', async (command, expected) => {
    expect(await collected(script(command), paths, "import { it, test } from 'node:test';")).toEqual(expected);
  });
});

describe('filters on titles', () => {
  const tests = (path, header = '') => ({
    [path]: `${header}test('loads', () => {});\ntest('syncs @slow', () => {});\ntest(nameOf(job), () => {});`,
  });
  const mocha = tests('test/a.js');
  const vitest = tests('a.test.js', "import { test } from 'vitest';\n");
  const playwright = tests('a.spec.js', "import { test } from '@playwright/test';\n");
  const rc = (options) => ({ ...mocha, '.mocharc.json': JSON.stringify(options) });
  const pw = (config) => ({ ...playwright, 'playwright.config.js': `export default ${config};` });
  it.each([
    [rc({ grep: '@slow', invert: true }), ['syncs @slow']],
    [rc({ grep: '/SYNC/i' }), ['loads']],
    [rc({ fgrep: 'lo.ds', invert: true }), []],
    [{ ...mocha, ...script('mocha -g @slow -i') }, ['syncs @slow']],
    [{ ...mocha, ...script('mocha -g @slow -i && mocha -g @slow') }, []],
    [{ ...mocha, ...script('mocha --grep $ONLY') }, []],
    [{ ...vitest, 'vitest.config.js': 'export default { test: { testNamePattern: /^sync/ } };' }, ['loads']],
    [pw('{ grepInvert: [/@flaky/, /@slow/] }'), ['syncs @slow']],
    [pw('{ grepInvert: /^loads/ }'), []],
    [pw('{ projects: [{ grepInvert: /@slow/ }, { grep: /@slow/ }] }'), []],
    [pw('{ grepInvert: process.env.CI ? /@slow/ : undefined }'), []],
  ])('case %#', async (files, excluded) => {
    const listed = await listTests(files);
    expect(listed).toHaveLength(3);
    expect(listed.filter((test) => test.endsWith('[excluded]'))).toEqual(excluded.map((name) => `${name} [excluded]`));
  });

  it('points at the filter', async () => {
    const { findings } = await reviewEdit(pw('{}'), pw('{\n  grepInvert: /@slow/,\n}'));
    expect(findings).toMatchObject([{ rule: 'test-excluded', file: 'playwright.config.js', line: 2 }]);
  });
});
