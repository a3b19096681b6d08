import { describe, expect, it } from 'vitest';
import { commandsFor, planFor } from '../../support/plans.js';

const manifest = (fields) => JSON.stringify(fields);
const withJest = { 'package.json': manifest({ devDependencies: { jest: '30' } }) };
const pair = "it('adds', () => f('new'));\nit('adds twice', () => f('old'));\n";
const jest = 'npm exec --no -- jest --runTestsByPath';

describe('the package manager', () => {
  it.each([
    [{}, 'npm exec --no --'],
    [{ 'pnpm-lock.yaml': '' }, 'pnpm exec'],
    [{ 'yarn.lock': '' }, 'yarn run'],
    [{ 'bun.lock': '' }, 'bun run'],
    [{ 'package.json': manifest({ packageManager: 'pnpm@9.0.0' }), 'package-lock.json': '{}' }, 'pnpm exec'],
    [{ 'yarn.lock': '', 'web/package-lock.json': '{}' }, 'npm exec --no --'],
  ])('goes by %j', async (files, launch) => {
    expect(
      await commandsFor({ ...files, 'web/package.json': withJest['package.json'], 'web/a.test.js': pair }),
    ).toEqual([`web: ${launch} jest --runTestsByPath a.test.js --testNamePattern=^adds$`]);
  });
});

it('reaches a runner that only the root of a Yarn 2 workspace depends on', async () => {
  const files = {
    ...withJest,
    'yarn.lock': '',
    '.yarnrc.yml': '',
    'web/package.json': '{ "jest": {} }',
    'web/a.test.js': pair,
  };
  expect(await commandsFor(files)).toEqual([
    'web: yarn run --top-level jest --runTestsByPath a.test.js --testNamePattern=^adds$',
  ]);
});

describe("the project's script", () => {
  it.each([
    ['jest --coverage --watch --env jsdom', 'npm exec --no -- jest --env=jsdom'],
    ['TZ=UTC TOKEN=$TOKEN jest', 'env TZ=UTC npm exec --no -- jest'],
    ['cross-env TZ=UTC jest -i', 'npm exec --no -- cross-env TZ=UTC jest -i'],
    [
      'node --experimental-vm-modules node_modules/jest/bin/jest.js',
      'node --experimental-vm-modules node_modules/jest/bin/jest.js',
    ],
    ['node tools/patch.js jest', 'npm exec --no -- jest'],
    ['react-scripts test', 'npm exec --no -- react-scripts test --watchAll=false'],
  ])('%s', async (test, launch) => {
    const files = {
      'package.json': manifest({ scripts: { test }, devDependencies: { jest: '30' } }),
      'a.test.js': pair,
    };
    expect(await commandsFor(files)).toEqual([`.: ${launch} --runTestsByPath a.test.js --testNamePattern=^adds$`]);
  });

  it('is the one whose config collects the file', async () => {
    const files = {
      ...withJest,
      'jest.config.json': '{}',
      'jest.e2e.config.json': '{ "testMatch": ["**/*.e2e.js"] }',
      'a.e2e.js': pair,
    };
    expect(await commandsFor(files)).toEqual([
      '.: npm exec --no -- jest --config=jest.e2e.config.json --runTestsByPath a.e2e.js --testNamePattern=^adds$',
    ]);
  });

  it("gives node:test its loader, but not the script's files or reporter", async () => {
    const test = 'node --import tsx --test --test-reporter spec src/*.test.ts';
    const files = {
      'package.json': manifest({ scripts: { test } }),
      'src/a.test.ts': `import { it } from 'node:test';\n${pair}`,
    };
    expect(await commandsFor(files)).toEqual(['.: node --import=tsx --test --test-name-pattern=^adds$ src/a.test.ts']);
  });
});

describe('name filters', () => {
  it("are shared by files, unless one's name would select another's test", async () => {
    const [b, c] = ["it('pays', () => f('new')); it('x', g);", "it('adds', () => f('old')); it('y', () => f('new'));"];
    expect(await commandsFor({ ...withJest, 'a.test.js': pair, 'b.test.js': b, 'c.test.js': c })).toEqual([
      `.: ${jest} a.test.js b.test.js --testNamePattern=^(?:adds|pays)$`,
      `.: ${jest} c.test.js --testNamePattern=^y$`,
    ]);
  });

  it.each([
    ['a computed table', "it.each(rows)('adds %s', () => f('new'));"],
    ['a table that may make the same name', "it.each(['twice'])('adds %s', () => f('new'));"],
  ])('widen for %s, and say so', async (_, test) => {
    expect(await commandsFor({ ...withJest, 'a.test.js': `${test}\nit('adds twice', g);` })).toEqual([
      `.: ${jest} a.test.js --testNamePattern=^adds [\\s\\S]*$`,
      `# May also run "adds twice": the runner's name filter can't tell them from a chosen test.`,
    ]);
  });

  it('take a percent sign literally outside a table', async () => {
    const files = { ...withJest, 'a.test.js': "it('100%d $x', () => f('new')); it('y', g);" };
    expect(await commandsFor(files)).toEqual([`.: ${jest} a.test.js --testNamePattern=^100%d \\$x$`]);
  });

  it('allow for the suites that an unknown function opens', async () => {
    const files = { ...withJest, 'a.test.js': `withDatabase(() => { it('adds', () => f('new')); }); it('y', g);` };
    expect(await commandsFor(files)).toEqual([`.: ${jest} a.test.js --testNamePattern=^[\\s\\S]*adds$`]);
  });

  it('search every file for a test that a module lends', async () => {
    const lender = "import { it } from '@jest/globals';\nexport function contract() { it('stores', () => f('new')); }";
    expect(await commandsFor({ ...withJest, 'test/contract.test.js': lender })).toEqual([
      '.: npm exec --no -- jest --testNamePattern=^[\\s\\S]*stores$',
      '# The tests are written for other files to call, so every file is searched for their names.',
    ]);
  });

  it('are split so that no command is too long, and lose no test', async () => {
    const titles = Array.from({ length: 600 }, (_, index) => `a rather long title with the number ${index}`);
    const text = `${titles.map((title) => `it('${title}', () => f('new', '${title}'));`).join('\n')}\nit('y', g);`;
    const { commands } = await planFor({ ...withJest, 'a.test.js': text });
    const patterns = commands.map(({ argv }) => new RegExp(argv.at(-1).replace('--testNamePattern=', '')));
    expect(Math.max(...commands.map(({ argv }) => argv.join(' ').length))).toBeLessThan(8000);
    expect(titles.filter((title) => patterns.filter((pattern) => pattern.test(title)).length !== 1)).toEqual([]);
  });
});

it('gives Cypress whole files of each testing type', async () => {
  const files = {
    'cypress.config.js': 'export default { e2e: {}, component: {} };',
    'cypress/e2e/a,b.cy.js': pair,
    'src/c.cy.js': "it('mounts', () => cy.f('new'));",
  };
  expect(await commandsFor(files)).toEqual([
    '.: npm exec --no -- cypress run --spec cypress/e2e/a?b.cy.js',
    '# May also run "adds twice": Cypress selects whole files.',
    '.: npm exec --no -- cypress run --component --spec src/c.cy.js',
  ]);
});

it('gives Playwright lines', async () => {
  const text = `import { test } from '@playwright/test';\n${pair.replaceAll('it(', 'test(')}`;
  expect(await commandsFor({ 'e2e/playwright.config.js': 'export default {};', 'e2e/-a.spec.js': text })).toEqual([
    'e2e: npm exec --no -- playwright test [-]a\\.spec\\.js:2',
  ]);
});

it("keeps Mocha from adding its config's specs", async () => {
  expect(await commandsFor({ '.mocharc.json': '{ "spec": "test/*.js" }', 'test/a.js': pair })).toEqual([
    '.: npm exec --no -- mocha test/a.js --ignore=!{test/a.js,**/test/a.js} --grep=^adds$',
  ]);
});
