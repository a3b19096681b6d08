import { join } from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { openTree } from '../../src/source/open.js';
import { temporaryFolder, testRepository, writeFiles } from '../support/repository.js';
import { contentsOf, pathsOf } from './reading.js';

async function treeAt(dir: string, rev?: string) {
  const { tree, close } = await openTree(dir, rev);
  onTestFinished(close);
  return tree;
}

afterEach(() => vi.unstubAllEnvs());

it('roots the tree at a subfolder, with or without a revision', async () => {
  const project = testRepository({ top: '1', 'packages/a/src/b': '2' });
  project.write({ 'packages/a/new': '3' });
  const dir = join(project.dir, 'packages/a');
  const [work, commit] = [await treeAt(dir), await treeAt(dir, 'main')];
  expect(await contentsOf(work)).toEqual({ new: '3', 'src/b': '2' });
  expect(await contentsOf(commit)).toEqual({ 'src/b': '2' });
  expect([work.commit, commit.commit]).toEqual([null, project.git('rev-parse', 'HEAD')]);
  expect(await commit.folder('')).toEqual({ files: [], folders: ['src'] });
  expect(await work.entry('../../top')).toBeUndefined();
});

it.each(['scratch', 'scratch/deep', 'all/inner'])('reads %s, which git ignores, as a plain folder', async (folder) => {
  const project = testRepository({ '.gitignore': 'scratch/\nall/*' });
  project.write({ [`${folder}/a`]: '1' });
  expect(await contentsOf(await treeAt(join(project.dir, folder)))).toEqual({ a: '1' });
});

it('ignores in a plain folder what git would, and node_modules', async () => {
  const names = [
    'a.log',
    'B.LOG',
    'top',
    'build/x',
    'p/top',
    'p/keep.log',
    'p/b.log',
    'p/build/y',
    'p/build/z.log',
    'p/own',
    'q/build',
    'own',
  ];
  const files = {
    ...Object.fromEntries(names.map((name) => [name, ''])),
    '.gitignore': '\ufeff*.log\r\n/top\r\nbuild/\r\n',
    'p/.gitignore': '!keep.log\n!build\n/own',
  };
  const dir = temporaryFolder();
  writeFiles(dir, { ...files, 'node_modules/m/index.js': '', 'p/.git/HEAD': '' });
  const kept = ['.gitignore', 'B.LOG', 'own', 'p/.gitignore', 'p/build/y', 'p/keep.log', 'p/top', 'q/build'];
  const tree = await treeAt(dir);
  expect(await pathsOf(tree)).toEqual(kept);
  expect(await tree.entry('build/x')).toBeUndefined();
});

it('needs git and a repository only for a revision', async () => {
  const dir = temporaryFolder();
  writeFiles(dir, { a: '1' });
  await expect(openTree(dir, 'HEAD')).rejects.toMatchObject({ code: 'no-repository' });
  await expect(openTree(join(dir, 'nothing'))).rejects.toThrow(/does not exist/);
  await expect(openTree(testRepository({}).dir, 'nope')).rejects.toMatchObject({ code: 'unknown-revision' });
  vi.stubEnv('PATH', temporaryFolder());
  expect(await pathsOf(await treeAt(dir))).toEqual(['a']);
});
