import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { UnreadableFile } from '../../src/model/errors.js';
import { openRepository } from '../../src/source/repository.js';
import { isolatedGitEnvironment, temporaryFolder, testRepository } from '../support/repository.js';
import { contentsOf, objectOf, opened, pathsOf, textOf } from './reading.js';

const failure = (code: string, message: RegExp) => ({ code, message: expect.stringMatching(message) });

afterEach(() => vi.unstubAllEnvs());

describe('openRepository', () => {
  it('finds the top of the work tree, or none in a bare clone', async () => {
    const project = testRepository({ 'a/b/c': '' });
    expect((await opened(join(project.dir, 'a/b'))).root).toBe(project.dir);
    const bare = await opened(project.clone('--bare').dir);
    expect(bare.root).toBeNull();
    expect(() => bare.workTree()).toThrow(/bare repository.*Name a revision/);
    await expect(bare.changedPaths('HEAD', null)).rejects.toThrow(/bare repository/);
  });

  it('says why there is no repository', async () => {
    const { dir } = testRepository({ file: '' });
    const refuses = (path: string, message: RegExp) =>
      expect(openRepository(path)).rejects.toMatchObject(failure('no-repository', message));
    await refuses(temporaryFolder(), /not in a git repository.*git init/);
    await refuses(join(dir, 'nothing'), /does not exist/);
    await refuses(join(dir, 'file'), /not a folder/);
    vi.stubEnv('GIT_CONFIG_GLOBAL', '/dev/null');
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    await refuses(dir, /another user owns it.*git config --global --add safe\.directory /);
    vi.stubEnv('PATH', temporaryFolder());
    await refuses(dir, /Install git/);
  });

  it("is not misled by the environment of another repository's hook", async () => {
    const [project, other] = [testRepository({ mine: '1' }), testRepository({ theirs: '2' })];
    vi.stubEnv('GIT_DIR', join(other.dir, '.git'));
    vi.stubEnv('GIT_WORK_TREE', other.dir);
    vi.stubEnv('GIT_INDEX_FILE', join(other.dir, '.git/index'));
    const repository = await opened(project.dir);
    expect(await contentsOf(repository.commitTree('HEAD'))).toEqual({ mine: '1' });
    expect(await repository.changedPaths('HEAD', null)).toEqual([]);
  });
});

describe('revisions', () => {
  it.each([[[]], [['--filter=blob:none']]])('resolves them to commits in a clone with %j', async (flags) => {
    const project = testRepository();
    const first = project.commit({ a: '1' }, 'First of all');
    project.git('tag', '--annotate', '--message=v1', 'v1');
    const second = project.commit({ a: '2' });
    const repository = await opened(project.clone(...flags).dir);
    const firsts = ['v1', 'HEAD~1', 'main^', first.slice(0, 8), ':/First', project.git('rev-parse', 'v1')];
    for (const rev of firsts) expect(await repository.resolve(rev), rev).toBe(first);
    for (const rev of ['origin/main', '@', '@{upstream}']) expect(await repository.resolve(rev), rev).toBe(second);

    const odd = [
      '',
      'nope',
      '--all',
      '-h',
      'HEAD\nHEAD',
      'a\0b',
      'HEAD:a',
      'HEAD^{tree}',
      'HEAD@{99}',
      '^v1',
      'v1..main',
    ];
    for (const rev of [...odd, '1'.repeat(40)]) {
      await expect(repository.resolve(rev), rev).rejects.toMatchObject(failure('unknown-revision', /fetch it\.$/));
    }
    expect([await repository.has(first), await repository.has('1'.repeat(40))]).toEqual([true, false]);
  });

  it('finds the merge base, or says whether the clone is shallow or the histories unrelated', async () => {
    const project = testRepository();
    const fork = project.commit({ a: '1' });
    project.commit({ a: '2' });
    project.git('checkout', '-b', 'topic', fork);
    project.commit({ b: '1' });
    project.git('checkout', '--orphan', 'pages');
    project.commit({ c: '1' });

    const full = await opened(project.dir);
    expect(await full.mergeBase('main', 'topic')).toBe(fork);
    await expect(full.mergeBase('main', 'pages')).rejects.toMatchObject(failure('no-merge-base', /unrelated/));
    const shallow = await opened(project.clone('--bare', '--depth=1', '--no-single-branch').dir);
    await expect(shallow.mergeBase('main', 'topic')).rejects.toMatchObject(failure('no-merge-base', /--unshallow/));
    await expect(shallow.resolve('main~1')).rejects.toMatchObject(failure('unknown-revision', /--unshallow/));
  });

  it('finds the default branch', async () => {
    const defaultOf = async ({ dir }: { dir: string }) => (await opened(dir)).defaultBranch();
    const project = testRepository();
    await expect(defaultOf(project)).rejects.toMatchObject(failure('unknown-revision', /--base/));
    await expect((await opened(project.dir)).resolve('HEAD')).rejects.toThrow(/no commits yet/);
    project.commit();
    expect(await defaultOf(project)).toBe('main');
    project.git('checkout', '-b', 'stable');
    const clone = project.clone();
    expect(await defaultOf(clone)).toBe('origin/stable');
    clone.git('remote', 'set-head', 'origin', '--delete');
    expect(await defaultOf(clone)).toBe('origin/main');
    project.git('branch', '--delete', 'main');
    project.git('config', 'init.defaultBranch', 'stable');
    expect(await defaultOf(project)).toBe('stable');
    project.git('branch', '--move', 'stable', 'next');
    expect(await defaultOf(project.clone('--bare'))).toBe('next');
  });
});

describe('commits', () => {
  it.each([[[]], [['--filter=tree:0']]])('names both ends of a rename in a clone with %j', async (flags) => {
    const project = testRepository({ 'd/old': 'same', edited: '1', kept: '1', gone: '1' });
    project.commit({ 'd/old': null, 'e/new': 'same', edited: '2', gone: null });
    const repository = await opened(project.clone('--bare', ...flags).dir);
    expect(await repository.changedPaths('HEAD~1', 'HEAD')).toEqual(['d/old', 'e/new', 'edited', 'gone']);
  });

  it('leaves submodules out', async () => {
    const project = testRepository({ a: '1' });
    project.git('clone', '--quiet', testRepository({ inner: '2' }).dir, 'module');
    project.commit();
    const repository = await opened(project.dir);
    for (const tree of [repository.commitTree('HEAD'), repository.workTree()]) {
      expect(await pathsOf(tree)).toEqual(['a']);
      expect(await tree.folder('')).toEqual({ files: ['a'], folders: [] });
    }
  });

  it('looks up a file without opening the folders beside it', async () => {
    const project = testRepository({ 'near/a': '1', 'far/b': '2' });
    project.commit({ 'near/a': '3' });
    rmSync(objectOf(project, 'far'));
    const repository = await opened(project.dir);
    const tree = repository.commitTree('HEAD');
    expect(await repository.changedPaths('HEAD~1', 'HEAD')).toEqual(['near/a']);
    expect(await textOf(tree, 'near/a')).toBe('3');
    // Unknown is not empty.
    await expect(tree.folder('far')).rejects.toMatchObject({ code: 'git-failed' });
    await expect(tree.list()).rejects.toMatchObject({ code: 'git-failed' });
  });

  it('stops listing trees that repeat each other without end', async () => {
    const project = testRepository({ a: '' });
    let entry = `100644 blob ${project.git('rev-parse', 'HEAD:a')}`;
    for (let level = 0; level < 9; level++) {
      const input = [...'0123456789'].map((digit) => `${entry}\t${digit.repeat(200)}\n`).join('');
      entry = `040000 tree ${execFileSync('git', ['mktree'], { cwd: project.dir, env: isolatedGitEnvironment(), input }).toString().trim()}`;
    }
    const commit = project.git('commit-tree', '-m', 'Repeat', entry.slice(-40));
    await expect((await opened(project.dir)).commitTree(commit).list()).rejects.toThrow(/too many files/);
  });

  it('loses only the file whose object is missing or corrupt', async () => {
    const project = testRepository({ corrupt: 'text\n'.repeat(500), missing: '2', sound: '3' });
    rmSync(objectOf(project, 'missing'));
    const corrupt = objectOf(project, 'corrupt');
    chmodSync(corrupt, 0o644);
    writeFileSync(corrupt, readFileSync(corrupt).subarray(0, -8));
    const tree = (await opened(project.dir)).commitTree('HEAD');
    expect(await Promise.allSettled(['corrupt', 'missing', 'sound'].map((path) => textOf(tree, path)))).toMatchObject([
      { reason: expect.any(UnreadableFile) },
      { reason: expect.any(UnreadableFile) },
      { value: '3' },
    ]);
  });

  it('gives each of many concurrent reads its own content', async () => {
    const files = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`d${i % 7}/${i}`, `${i}\n`.repeat(i)]));
    expect(await contentsOf((await opened(testRepository(files).dir)).commitTree('HEAD'))).toEqual(files);
  });

  it('rejects with the reason of an abort, not as an unreadable file', async () => {
    const controller = new AbortController();
    const tree = (await opened(testRepository({ a: '1' }).dir, { signal: controller.signal })).commitTree('HEAD');
    await tree.entry('a');
    const reading = textOf(tree, 'a');
    const reason = new Error('deadline');
    controller.abort(reason);
    await expect(reading).rejects.toBe(reason);
    await expect(tree.list()).rejects.toBe(reason);
  });
});
