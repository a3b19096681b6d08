import { describe, expect, it } from 'vitest';
import { mostSteps } from '../../src/frameworks/backtracking.js';
import { describeChange, scanFiles } from '../support/trees.js';
import { configuredProjects } from './configs.js';
import { reviewBetween } from './projects.js';

const statusesOf = ({ files }) => files.flatMap(({ path, tests }) => tests.map(({ status }) => `${path} ${status}`));
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

describe.each(Object.entries(configuredProjects))('%s', (name, files) => {
  it('is read the same however an editor saved it', async () => {
    const plain = await scanFiles(files);
    expect(statusesOf(plain).filter((line) => line.endsWith('excluded'))).toEqual([expect.stringContaining('/old/')]);
    const windows = files[name].replaceAll('\n', '\r\n');
    for (const saved of [windows, `\ufeff${windows}`, utf16(windows), utf16(windows).swap16()]) {
      expect(await scanFiles({ ...files, [name]: saved })).toEqual(plain);
    }
  });
});

/** The edit gives one problem, in that file, and no test is lost or left out. */
async function expectProblem(name: string, text: string, reason: RegExp, more = {}) {
  const base = { ...configuredProjects[name], ...more };
  const { changes, problems } = await reviewBetween(base, { ...base, [name]: text }, [name]);
  expect(problems).toEqual([{ file: name, reason: expect.stringMatching(reason) }]);
  expect(changes.map(describeChange).filter((change) => /removed|excluded/.test(change))).toEqual([]);
}

describe('a config is a problem, and excludes nothing', () => {
  it.each(Object.keys(configuredProjects).filter((name) => name !== 'package.json'))('if %s is over 1 MB', (name) =>
    expectProblem(name, configuredProjects[name][name].padEnd(1024 * 1024 + 1, '\n'), /over the limit of 1024 KB/),
  );

  const deep = `${'['.repeat(50_000)}${']'.repeat(50_000)}`;
  const aliases = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${`*a${i},`.repeat(9)}]`).join('\n');
  it.each([
    ['jest.config.json', 'deep', `{"roots": ${deep}}`, /nested too deeply/],
    [
      'jest.config.json',
      'deep in a regex',
      `{"testRegex": "${'('.repeat(20_000)}a${')'.repeat(20_000)}"}`,
      /nested too deeply/,
    ],
    ['vitest.config.ts', 'deep', `export default ${deep}`, /nested too deeply/],
    ['.mocharc.yml', 'deep', `spec: ${deep}`, /nested too deeply/],
    ['.github/rollcall.yml', 'deep', `ignore: ${deep}`, /nested too deeply/],
    ['.github/rollcall.yml', 'full of aliases', `a0: &a0 [x]\n${aliases}`, /alias/],
    ['pom.xml', 'deep', `${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}`, /nested/],
    [
      'pom.xml',
      'full of entities',
      `<!DOCTYPE a [<!ENTITY b "${'x'.repeat(9000)}">]><a>${'&b;'.repeat(9000)}</a>`,
      /limit/,
    ],
    ['pom.xml', 'after another file', '<!DOCTYPE a [<!ENTITY b SYSTEM "parent/pom.xml">]><a>&b;</a>', /External/],
  ])('if %s is %s', (name, _, text, reason) => expectProblem(name, text, reason));

  const test = configuredProjects['jest.config.json']['test/till.test.js'];
  const longName = { [`test/${'a'.repeat(60)}.test.js`]: test };
  it.each([
    ['a regex', { testPathIgnorePatterns: ['(a+)+b'] }],
    ['a regex without groups', { testRegex: `${'a*'.repeat(20)}b` }],
    ['a glob', { testMatch: [`**/${'*a'.repeat(20)}b`] }],
  ])('if %s runs away', async (_, config) => {
    const base = { 'package.json': configuredProjects['jest.config.json']['package.json'], ...longName };
    const head = { ...base, 'jest.config.json': JSON.stringify(config) };
    const { changes, problems } = await reviewBetween(base, head, ['jest.config.json']);
    expect(problems).toEqual([{ file: 'jest.config.json', reason: expect.stringContaining('took too long') }]);
    expect(changes).toEqual([]);
  });

  it('if many patterns each stay under the limit', () => {
    const testPathIgnorePatterns = Array.from({ length: 20_000 }, (_, i) => `a*a*a*a*b${i}`);
    return expectProblem('jest.config.json', JSON.stringify({ testPathIgnorePatterns }), /took too long/, longName);
  });
});

describe('the bound on backtracking', () => {
  it.each([
    /\/node_modules\//,
    /(\/__tests__\/.*|(\.|\/)(test|spec))\.[jt]sx?$/,
    /^(?:.*\/)?[^/]*\.(?:spec|test)+\.js$/,
  ])('is low for %s', (pattern) => expect(mostSteps(pattern, 100)).toBeLessThan(1e8));

  it.each([/(a+)+b/, /(a|a)*b/, /(?:a|aa)+b/, /(a|A)*b/i, /(a?){30}b/, /(?=(a*)*b)/, /a*a*a*a*a*b/, /^x|[)|]*(.*)*b/])(
    'is high for %s',
    (pattern) => expect(mostSteps(pattern, 100)).toBeGreaterThan(1e9),
  );
});
