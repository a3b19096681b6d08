import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { review } from '../../src/engine/review.js';
import { scan } from '../../src/engine/scan.js';
import { builtFile, nodeBinary, runCli } from '../support/built.js';
import { isolatedGitEnvironment, temporaryFolder, testRepository, writeFiles } from '../support/repository.js';
import { describeChange } from '../support/trees.js';

const suite = (name: string) => `import { it } from 'vitest';\nit('${name}', () => { expect(${name}()).toBe(1); });\n`;
const base = { 'shop/till.test.js': suite('opens'), 'door.test.js': suite('locks') };
const isLinux = process.platform === 'linux';

async function outcome(dir: string, options) {
  const { changes, problems } = await review(dir, options);
  return [...changes.map(describeChange), ...problems.map(({ file, reason }) => `${file}: ${reason}`)];
}

/** The change in the work tree, once it is committed, and when it is undone. */
async function expectUnknown(change: (repository) => void, reason: string) {
  const repository = testRepository(base);
  const first = repository.git('rev-parse', 'HEAD');
  change(repository);
  expect(await outcome(repository.dir, { base: first })).toEqual([`shop/till.test.js: ${reason}`]);
  const second = repository.commit();
  expect(await outcome(repository.dir, { base: first, head: second })).toEqual([`shop/till.test.js: ${reason}`]);
  const undone = repository.git('commit-tree', '-m', 'Undo', '-p', second, `${first}^{tree}`);
  expect(await outcome(repository.dir, { base: second, head: undone })).toEqual([
    `shop/till.test.js: at the base, ${reason}`,
  ]);
}

describe('a test is neither removed nor added', () => {
  it.each([
    ['binary', Buffer.from(Array.from({ length: 4000 }, (_, i) => (i * 7) % 31)), 'the file is binary, not text'],
    [
      'an LFS pointer',
      `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 80\n`,
      'the file is a Git LFS pointer, without its content',
    ],
    ['too large', suite('opens').padEnd(8 * 1024 * 1024 + 1), 'the file is larger than the limit of 8 MB'],
  ])('when its file becomes %s', (_, content, reason) =>
    expectUnknown((repository) => repository.write({ 'shop/till.test.js': content }), reason),
  );

  it.runIf(isLinux).each([
    ['shop/till.test.js', 'inside', 'the file'],
    ['shop/till.test.js', 'outside', 'the file'],
    ['shop', 'outside', 'the folder shop'],
  ])('when %s becomes a symlink to %s the tree', (path, where, subject) => {
    const outside = temporaryFolder();
    writeFiles(outside, { 'shop/till.test.js': suite('secret') });
    return expectUnknown((repository) => {
      repository.write({ [path]: null });
      symlinkSync(where === 'inside' ? '../door.test.js' : join(outside, path), join(repository.dir, path));
    }, `${subject} is a symlink, which Rollcall doesn't follow`);
  });

  it('when its folder becomes a submodule', () =>
    expectUnknown((repository) => {
      repository.git('rm', '-r', '--quiet', 'shop');
      mkdirSync(join(repository.dir, 'shop'));
      repository.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},shop`);
    }, "the folder shop is a submodule, which Rollcall doesn't follow"));

  it('when a sparse checkout leaves its file out', async () => {
    const repository = testRepository(base);
    repository.git('sparse-checkout', 'set', 'elsewhere');
    expect(await outcome(repository.dir, { base: 'main' })).toEqual([]);
    expect((await scan(repository.dir)).totals.tests).toBe(2);
  });

  it('when its file is minified', async () => {
    const tests = Array.from({ length: 1000 }, (_, i) => `it('sums ${i}', () => { expect(sum(${i})).toBe(${i}) });`);
    const text = ["import { it } from 'vitest';", ...tests].join('\n');
    const repository = testRepository({ 'sums.test.js': text });
    repository.write({ 'sums.test.js': text.replace(/\n| (?=[({}=])/g, '') });
    expect(await outcome(repository.dir, { base: 'main' })).toEqual([]);
  });
});

it.runIf(isLinux)('follows a test that moves and leaves a symlink behind', async () => {
  const repository = testRepository(base);
  repository.git('mv', 'door.test.js', 'shop/gate.test.js');
  symlinkSync('shop/gate.test.js', join(repository.dir, 'door.test.js'));
  expect(await outcome(repository.dir, { base: 'main' })).toEqual(['moved locks']);
});

it.runIf(isLinux).each([
  ['spaces', Buffer.from('a b '), 'a b '],
  ['a newline', Buffer.from('a\nb'), 'a\nb'],
  ['a leading dash and glob signs', Buffer.from('--[a]*'), '--[a]*'],
  ['bytes that are not UTF-8', Buffer.of(0x63, 0xe9), 'c\uefe9'],
])('reads a path with %s on both sides', async (_, bytes, name) => {
  const repository = testRepository();
  const path = Buffer.concat([Buffer.from(`${repository.dir}/`), bytes, Buffer.from('.test.js')]);
  writeFileSync(path, suite('opens'));
  const first = repository.commit();
  writeFileSync(path, suite('opens').replace("it('", "it.skip('"));
  const uncommitted = await review(repository.dir, { base: first });
  const committed = await review(repository.dir, { base: first, head: repository.commit() });
  for (const { changes } of [uncommitted, committed]) {
    expect(changes).toMatchObject([{ kinds: ['disabled'], after: { file: `${name}.test.js` } }]);
  }
});

describe('the command', () => {
  it.each([
    ['diff', '--base=--output=x'],
    ['diff', '--head=-p'],
    ['scan', '--rev=--all'],
  ])('takes %s %s for an unknown revision', (command, option) => {
    const { status, stderr } = runCli([command, testRepository(base).dir, option]);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('Unknown revision "-') });
  });

  it('ends quietly when its reader has left', async () => {
    const child = spawn(nodeBinary, [builtFile('cli.js'), 'scan', testRepository(base).dir, '--format', 'json']);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect({ status, stderr: stderr.join('') }).toEqual({ status: 0, stderr: '' });
  });

  it('refuses a commit of more than a million files', () => {
    const repository = testRepository({ a: '' });
    const env = isolatedGitEnvironment();
    const treeOf = (count: number, entry: string) => {
      const input = Array.from({ length: count }, (_, i) => `${entry}\t${i}\n`).join('');
      return execFileSync('git', ['mktree'], { cwd: repository.dir, env, input, encoding: 'utf8' }).trim();
    };
    const folder = treeOf(1000, `100644 blob ${repository.git('rev-parse', 'HEAD:a')}`);
    const commit = repository.git('commit-tree', '-m', 'Grow', treeOf(1001, `040000 tree ${folder}`));
    const capped = { env: { ...process.env, NODE_OPTIONS: '--max-old-space-size=256' } };
    expect(runCli(['scan', repository.dir, '--rev', commit], capped)).toMatchObject({
      status: 2,
      stderr: 'rollcall: There are more than 1,000,000 files, which is the most that Rollcall reads.\n',
    });
  });
});
