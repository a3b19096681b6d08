import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { jest } from '../../src/frameworks/javascript/jest.js';
import { createRegistry, scan } from '../../src/index.js';
import { openCache } from '../../src/inventory/cache.js';
import { runCli } from '../support/built.js';
import { temporaryFolder, testRepository } from '../support/repository.js';

const entriesIn = (folder) => readdirSync(join(folder, 'entries')).map((name) => join(folder, 'entries', name));
const spec = (name) => `it('${name}', () => { run(); });\n`.repeat(200);

it('keeps a value for its key and version alone', () => {
  const folder = temporaryFolder();
  openCache(folder, 'v1').set('a', { list: [1, undefined] });
  expect(openCache(folder, 'v1').get('a')).toEqual({ list: [1, undefined] });
  expect([openCache(folder, 'v1').get('b'), openCache(folder, 'v2').get('a')]).toEqual([undefined, undefined]);
});

it.each([(bytes) => bytes.subarray(0, -1), (bytes) => bytes.with(-1, 33), () => ''])(
  'takes a corrupt entry for a miss',
  (spoil) => {
    const folder = temporaryFolder();
    const cache = openCache(folder, 'v1');
    cache.set('a', 'value');
    for (const entry of entriesIn(folder)) writeFileSync(entry, spoil(readFileSync(entry)));
    expect(cache.get('a')).toBeUndefined();
  },
);

it('stays within its bound, and keeps what it did not write', () => {
  const folder = temporaryFolder();
  const cache = openCache(folder, 'v1', 100_000);
  cache.set('first', 1);
  writeFileSync(join(folder, 'entries/notes.txt'), '');
  for (let key = 0; key < 100; key++) cache.set(`${key}`, 'x'.repeat(8000));
  const total = entriesIn(folder).reduce((sum, entry) => sum + statSync(entry).size, 0);
  expect(total).toBeGreaterThan(8000);
  expect(total).toBeLessThan(100_000);
  expect(existsSync(join(folder, 'entries/notes.txt'))).toBe(true);
});

it('does without a folder that it cannot write', () => {
  const file = join(temporaryFolder(), 'file');
  writeFileSync(file, '');
  const cache = openCache(file, 'v1');
  cache.set('a', 1);
  expect(cache.get('a')).toBeUndefined();
});

it('parses only what changed since an earlier scan, and gives what a cold scan gives', async () => {
  const repository = testRepository({ 'a.test.js': spec('a'), 'b.test.js': spec('b') });
  const cache = openCache(temporaryFolder(), 'v1');
  const outline = vi.spyOn(jest.languages[0], 'outline');
  const parsed = async (options = {}) => {
    const cold = await scan(repository.dir, options);
    outline.mockClear();
    expect(await scan(repository.dir, { ...options, cache })).toEqual(cold);
    return outline.mock.calls.length;
  };
  expect([await parsed(), await parsed(), await parsed({ rev: 'HEAD' })]).toEqual([2, 0, 0]);
  repository.write({ 'b.test.js': spec('c') });
  expect(await parsed()).toBe(1);
  repository.commit({ 'jest.config.json': '{ "roots": ["src"] }' });
  expect(await parsed({ rev: 'HEAD' })).toBe(0);
  await parsed({ rev: 'HEAD', registry: createRegistry([{ ...jest, name: 'mine' }]) });
});

it('is placed by ROLLCALL_CACHE_DIR, and left alone with --no-cache', () => {
  const { dir } = testRepository({ 'a.test.js': spec('a') });
  const folder = temporaryFolder();
  const run = (...flags) => runCli(['scan', dir, ...flags], { env: { ...process.env, ROLLCALL_CACHE_DIR: folder } });
  const cold = run('--no-cache');
  expect(readdirSync(folder)).toEqual([]);
  expect([run(), run()]).toEqual([cold, cold]);
  expect(entriesIn(folder).length).toBeGreaterThan(1);
});
