import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { UnreadableFile } from '../../src/model/errors.js';
import { isolatedGitEnvironment, temporaryFolder, testRepository, writeFiles } from '../support/repository.js';
import { contentsOf, opened, textOf } from './reading.js';

async function look(dir: string, base = 'HEAD') {
  const repository = await opened(dir);
  return { files: await contentsOf(repository.workTree()), changed: await repository.changedPaths(base, null) };
}

it('holds the files as they are on disk, and a blob only for those untouched', async () => {
  const project = testRepository({ '.gitignore': '*.log', kept: '1', edited: '1', staged: '1', deleted: '1' });
  project.write({ staged: '2', announced: '3', 'forced.log': '4' });
  project.git('add', '--force', 'staged', 'forced.log');
  project.git('add', '--intent-to-add', 'announced');
  project.write({ edited: '2', deleted: null, 'new/file': '5', 'ignored.log': '6' });
  project.git('clone', '--quiet', testRepository({ inner: '7' }).dir, 'nested');

  expect(await look(project.dir)).toEqual({
    files: {
      '.gitignore': '*.log',
      kept: '1',
      edited: '2',
      staged: '2',
      announced: '3',
      'forced.log': '4',
      'new/file': '5',
    },
    changed: ['announced', 'deleted', 'edited', 'forced.log', 'new/file', 'staged'],
  });
  const tree = (await opened(project.dir)).workTree();
  expect(await tree.entry('kept')).toEqual({ path: 'kept', blob: project.git('rev-parse', 'HEAD:kept') });
  expect(await tree.entry('edited')).toEqual({ path: 'edited' });
});

it('sees a file and a folder trade places', async () => {
  const project = testRepository({ a: '1', 'b/c': '2' });
  project.write({ a: null, b: null });
  project.write({ 'a/d': '3', b: '4' });
  expect(await look(project.dir)).toEqual({ files: { 'a/d': '3', b: '4' }, changed: ['a', 'a/d', 'b', 'b/c'] });
});

it('sees an edit to a file that git assumes unchanged', async () => {
  const project = testRepository({ a: '1' });
  project.git('update-index', '--assume-unchanged', 'a');
  project.write({ a: 'edited' });
  expect(await look(project.dir)).toEqual({ files: { a: 'edited' }, changed: ['a'] });
});

it('lists a file in conflict once', async () => {
  const project = testRepository({ a: '1\n' });
  project.git('branch', 'topic');
  project.commit({ a: '2\n' });
  project.git('checkout', 'topic');
  project.commit({ a: '3\n' });
  expect(() => project.git('merge', 'main')).toThrow();
  const tree = (await opened(project.dir)).workTree();
  expect(await tree.list()).toEqual([{ path: 'a' }]);
  expect(await textOf(tree, 'a')).toContain('<<<<<<<');
});

it.each(['false', 'true'])('keeps the files outside a sparse checkout (index.sparse=%s)', async (sparse) => {
  const project = testRepository({ 'in/a': '1', 'out/b': '2', 'out/c': '3' });
  project.commit({ 'out/c': '4' });
  project.git('config', 'index.sparse', sparse);
  project.git('sparse-checkout', 'set', '--cone', 'in');
  expect(readdirSync(project.dir)).not.toContain('out');
  expect(await look(project.dir, 'HEAD~1')).toEqual({
    files: { 'in/a': '1', 'out/b': '2', 'out/c': '4' },
    changed: ['out/c'],
  });
});

describe.skipIf(process.platform === 'win32')('in an untrusted repository', () => {
  it('follows no symlink and opens no FIFO that has replaced something tracked', async () => {
    const outside = temporaryFolder();
    writeFiles(outside, { a: 'secret' });
    const project = testRepository({ 'folder/a': '1', file: '2', pipe: '3', kept: '4' });
    project.write({ folder: null, file: null, pipe: null });
    symlinkSync(outside, join(project.dir, 'folder'));
    symlinkSync(join(outside, 'a'), join(project.dir, 'file'));
    execFileSync('mkfifo', ['pipe', 'other-pipe'], { cwd: project.dir });
    expect(await look(project.dir)).toEqual({ files: { kept: '4' }, changed: ['file', 'folder', 'folder/a', 'pipe'] });
  });

  it('runs no filter, monitor, hook or diff program, and leaves the index alone', async () => {
    const attributes = 'a filter=one diff=x\nb filter=t=w.o\n';
    const project = testRepository({ '.gitattributes': attributes, a: '1', b: '1' });
    project.commit({ a: '2' });
    // A file no older than the index is "racy": git then compares its content, through the filter.
    const future = new Date(Date.now() + 3_600_000);
    for (const path of ['a', 'b']) utimesSync(join(project.dir, path), future, future);
    project.git('update-index', '--refresh');

    const traces = temporaryFolder();
    const keys = ['filter.one.clean', 'filter.one.smudge', 'filter.t=w.o.process', 'core.fsmonitor'];
    for (const key of [...keys, 'diff.x.textconv', 'diff.external'])
      project.git('config', key, `touch '${traces}/${key}' #`);
    project.git('config', 'filter.one.required', 'true');
    project.write({ '.git/hooks/post-index-change': `#!/bin/sh\ntouch '${traces}/hook'` });
    chmodSync(join(project.dir, '.git/hooks/post-index-change'), 0o755);
    const index = readFileSync(join(project.dir, '.git/index'));

    expect((await look(project.dir)).files).toEqual({ '.gitattributes': attributes, a: '2', b: '1' });
    const repository = await opened(project.dir);
    expect(await repository.changedPaths('HEAD~1', 'HEAD')).toEqual(['a']);
    expect(await textOf(repository.commitTree('HEAD~1'), 'a')).toBe('1');
    expect(readdirSync(traces)).toEqual([]);
    expect(readFileSync(join(project.dir, '.git/index'))).toEqual(index);

    // The same question, put to git without the safeguards, does run them. Whether git then fails is a race
    // between its handshake and the exit of the process filter.
    spawnSync('git', ['diff-files', '--name-only'], { cwd: project.dir, env: isolatedGitEnvironment() });
    expect(readdirSync(traces)).toEqual(expect.arrayContaining(['core.fsmonitor', 'filter.one.clean']));
  });

  it('reads what a filter put on disk, not the blob', async () => {
    const project = testRepository();
    project.git('config', 'filter.upper.clean', 'tr a-z A-Z');
    project.write({ '.gitattributes': 'a filter=upper', a: 'text', b: 'text' });
    utimesSync(join(project.dir, 'a'), 1000, 1000);
    project.commit();
    const tree = (await opened(project.dir)).workTree();
    expect(await textOf(tree, 'a')).toBe('text');
    expect(await tree.entry('b')).toHaveProperty('blob');
  });

  it('lists a forbidden file, and reports it as unreadable', async () => {
    const project = testRepository();
    project.write({ a: '1' });
    chmodSync(join(project.dir, 'a'), 0);
    const tree = (await opened(project.dir)).workTree();
    expect(await tree.list()).toEqual([{ path: 'a' }]);
    // Permissions don't bind root.
    const root = process.geteuid?.() === 0;
    if (root) process.seteuid?.(65534);
    const error = await textOf(tree, 'a').catch((reason) => reason);
    if (root) process.seteuid?.(0);
    expect(error).toBeInstanceOf(UnreadableFile);
    expect(error.message).toBe("the file can't be read: permission denied");
  });
});
