import schema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json' with { type: 'json' };
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { expect, it } from 'vitest';
import { reviewSarif } from '../../src/report/sarif.js';
import { runCli } from '../support/built.js';
import { testRepository } from '../support/repository.js';
import { added, focused, located, removed, reviewOf } from '../support/reviews.js';

// The schema is draft 4, and uses nothing that later drafts read otherwise but for its header.
const { $schema: _, id: $id, ...body } = schema;
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile({ $id, ...body });

/** The only run of a log, which must be valid. */
function runOf(log): any {
  validate(log);
  expect(validate.errors).toBeNull();
  return log.runs[0];
}

const resultsOf = (...entries) => runOf(reviewSarif(reviewOf(entries))).results;
const fingerprints = (...entries) => resultsOf(...entries).map((r) => r.partialFingerprints.primaryLocationLineHash);
const at = (uri, startLine) => [
  { physicalLocation: { artifactLocation: { uri, uriBaseId: '%SRCROOT%' }, region: { startLine } } },
];

it('is checked by a schema that refuses a wrong level or URI', () => {
  const log = JSON.stringify(reviewSarif(reviewOf([removed(located('a'))])));
  expect(validate(JSON.parse(log.replaceAll('"warning"', '"failure"')))).toBe(false);
  expect(validate(JSON.parse(log.replace('cart.test.js', 'a b.js')))).toBe(false);
});

it('has an empty list of results where nothing is found, which closes earlier alerts', () => {
  expect(resultsOf(added(located('a')))).toEqual([]);
});

it('puts a finding at its line, and a removal at the top of its file', () => {
  expect(resultsOf(focused(located('totals', { line: 8 })), removed(located('adds', { line: 30 })))).toMatchObject([
    { ruleId: 'test-focused', level: 'error', locations: at('cart.test.js', 8) },
    { level: 'warning', message: { text: 'adds: Removed (line 30 at the base)' }, locations: at('cart.test.js', 1) },
  ]);
});

it("describes each result's rule, a framework's own too", () => {
  const own = { ...added(located('a')), finding: { rule: 'no-sleep', level: 'notice' as const, summary: 'Sleeps' } };
  const { tool, results } = runOf(reviewSarif(reviewOf([removed(located('b')), own])));
  expect(results.map(({ level }) => level)).toEqual(['warning', 'note']);
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex])).toMatchObject([
    { id: 'test-removed', shortDescription: { text: 'A test is removed' }, defaultConfiguration: { level: 'warning' } },
    { id: 'no-sleep', shortDescription: { text: 'no-sleep' } },
  ]);
});

it.each([
  ['a b/c#d?e%20.js', 'a%20b/c%23d%3Fe%2520.js'],
  ['c:/[id]\n.js', 'c%3A/%5Bid%5D%0A.js'],
  ['größe.js', 'gr%C3%B6%C3%9Fe.js'],
  ['caf\uefe9.js', 'caf%E9.js'],
])('encodes the path %j', (file, uri) => {
  expect(resultsOf(focused(located('a', { file })))[0].locations).toEqual(at(uri, 3));
});

it('lets no name become a placeholder or a link', () => {
  expect(resultsOf(focused(located('{0} [see](1)\n'), 'Focused'))[0].message.text).toBe('{{0}} [see]\\(1)\\n: Focused');
});

it('keeps a fingerprint when lines and counts change, and gives each finding its own', () => {
  const [before] = fingerprints(focused(located('a'), '2 others stop'));
  expect(fingerprints(removed(located('b')), focused(located('a', { line: 40 }), '3 others stop'))[1]).toBe(before);
  const others = [located('a'), located('a'), located('s > a'), located('a', { file: 'b.js' })].map((t) => removed(t));
  expect(new Set([before, ...fingerprints(...others)]).size).toBe(5);
});

it('tells problems as notifications', () => {
  const run = runOf(reviewSarif(reviewOf([], { problems: [{ file: 'big.js', reason: 'too large' }] })));
  expect(run.invocations).toMatchObject([
    { toolExecutionNotifications: [{ level: 'warning', message: { text: 'big.js: too large' } }] },
  ]);
});

it('comes from the command line, at the levels of the policy', () => {
  const repository = testRepository({
    '.github/rollcall.yml': 'rules: { test-disabled: failure }',
    'a.test.js': "it('one', () => { expect(a).toBe(1); });",
  });
  repository.write({ 'a.test.js': "\nit.skip('one', () => { expect(a).toBe(1); });" });
  const { status, stdout } = runCli(['diff', repository.dir, '--format', 'sarif']);
  expect(status).toBe(1);
  expect(runOf(JSON.parse(stdout)).results).toMatchObject([
    { ruleId: 'test-disabled', level: 'error', locations: at('a.test.js', 2) },
  ]);
});
