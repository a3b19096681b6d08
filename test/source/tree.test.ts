import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { UnreadableFile } from '../../src/model/errors.js';
import { limits } from '../../src/model/limits.js';
import { openTree } from '../../src/source/open.js';
import { repositoryAt, temporaryFolder, writeFiles } from '../support/repository.js';
import { contentsOf, pathsOf, textOf } from './reading.js';

function init(dir: string, ...flags: string[]) {
  const repository = repositoryAt(dir);
  repository.git('init', '--quiet', ...flags);
  return repository;
}

function committed(dir: string, ...flags: string[]) {
  const repository = init(dir, ...flags);
  repository.commit();
  return repository;
}

/** Each turns a folder of files into the arguments of `openTree`. */
const kinds: Record<string, (dir: string) => [string, string?]> = {
  'a plain folder': (dir) => [dir],
  'a work tree without commits': (dir) => [init(dir).dir],
  'a clean work tree': (dir) => [committed(dir).dir],
  'a commit': (dir) => [committed(dir).dir, 'HEAD'],
  'a SHA-256 commit': (dir) => [committed(dir, '--object-format=sha256').dir, 'HEAD'],
  'a SHA-256 work tree': (dir) => [committed(dir, '--object-format=sha256').dir],
  'a bare shallow clone': (dir) => [committed(dir).clone('--bare', '--depth=1').dir],
  'a blobless clone': (dir) => [committed(dir).clone('--bare', '--filter=blob:none').dir],
  'a treeless clone': (dir) => [committed(dir).clone('--bare', '--filter=tree:0').dir],
  'a blobless SHA-256 clone': (dir) => [
    committed(dir, '--object-format=sha256').clone('--bare', '--filter=blob:none').dir,
  ],
  'a blobless sparse checkout': (dir) => [committed(dir).clone('--sparse', '--filter=blob:none').dir],
  'a linked work tree': (dir) => {
    const linked = temporaryFolder();
    committed(dir).git('worktree', 'add', '--detach', linked);
    return [linked];
  },
};

describe.each(Object.entries(kinds))('%s', (_, prepare) => {
  async function treeOf(files: Record<string, string | Uint8Array>, adjust?: (dir: string) => void) {
    const dir = temporaryFolder();
    writeFiles(dir, files);
    adjust?.(dir);
    const { tree, close } = await openTree(...prepare(dir));
    onTestFinished(close);
    return tree;
  }

  it('lists, looks up and reads its files', async () => {
    const files = { 'a.js': '1', 'a/b.js': '2', 'a/c/d.js': '', 'a-b/e.js': 'x'.repeat(200_000), a0: '5' };
    const tree = await treeOf(files);
    expect(await tree.folder('')).toEqual({ files: ['a.js', 'a0'], folders: ['a', 'a-b'] });
    expect(await tree.folder('a')).toEqual({ files: ['b.js'], folders: ['c'] });
    expect(await tree.entry('a/c/d.js')).toMatchObject({ path: 'a/c/d.js' });
    expect(await pathsOf(tree)).toEqual(['a-b/e.js', 'a.js', 'a/b.js', 'a/c/d.js', 'a0']);
    expect(await pathsOf(tree, 'a')).toEqual(['a/b.js', 'a/c/d.js']);
    expect(await contentsOf(tree)).toEqual(files);

    for (const path of ['nothing', 'a.js', '..', '../a', '/a', 'a/..', '.git']) {
      expect(await tree.folder(path), path).toEqual({ files: [], folders: [] });
      expect(await tree.list(path), path).toEqual([]);
    }
    for (const path of ['', 'a', 'nothing', 'a.js/x', '../a.js', '/a.js', 'a/../a.js', '.git/HEAD']) {
      expect(await tree.entry(path), path).toBeUndefined();
    }
    await expect(tree.read({ path: 'nothing' })).rejects.toThrow(UnreadableFile);
  });

  it.runIf(process.platform === 'linux')('takes odd names, and leaves symlinks out', async () => {
    const outside = temporaryFolder();
    writeFiles(outside, { secret: 'secret' });
    const files = { 'a b/-c"d': '1', 'line\nbreak/t\tab': '2', 'é/名前': '3', ':(top)*': '4', '...': '5' };
    const tree = await treeOf(files, (dir) => {
      writeFileSync(Buffer.from(`${dir}/caf\xe9`, 'latin1'), '6');
      symlinkSync(outside, join(dir, 'folder'));
      symlinkSync(join(outside, 'secret'), join(dir, 'file'));
    });
    expect(await contentsOf(tree)).toEqual({ ...files, 'caf\uefe9': '6' });
    expect(await textOf(tree, 'caf\uefe9')).toBe('6');
    expect(await pathsOf(tree, 'line\nbreak')).toEqual(['line\nbreak/t\tab']);
    for (const path of ['file', 'folder/secret']) {
      expect(await tree.entry(path)).toBeUndefined();
      await expect(tree.read({ path })).rejects.toThrow(UnreadableFile);
    }
  });

  it('refuses a file over the size limit, and reads the next', async () => {
    const tree = await treeOf({ 'd/big': Buffer.alloc(limits.fileBytes + 1), 'd/small': 'small' });
    const [big, small] = await Promise.allSettled([textOf(tree, 'd/big'), textOf(tree, 'd/small')]);
    expect(big).toMatchObject({ reason: new UnreadableFile('the file is larger than the limit of 8 MB') });
    expect(small).toMatchObject({ value: 'small' });
  });
});
