import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openRepository, type Repository, type RepositoryOptions } from '../../src/source/repository.js';
import type { SourceTree } from '../../src/source/tree.js';
import type { TestRepository } from '../support/repository.js';

/** Opens a repository for the length of the current test. */
export async function opened(dir: string, options?: RepositoryOptions): Promise<Repository> {
  const repository = await openRepository(dir, options);
  onTestFinished(() => repository.close());
  return repository;
}

export async function pathsOf(tree: SourceTree, folder?: string): Promise<string[]> {
  return (await tree.list(folder)).map(({ path }) => path);
}

export async function textOf(tree: SourceTree, path: string): Promise<string> {
  return Buffer.from(await tree.read({ path })).toString();
}

/** Reads every file at once. */
export async function contentsOf(tree: SourceTree): Promise<Record<string, string>> {
  const read = (await tree.list()).map(async (entry) => [entry.path, Buffer.from(await tree.read(entry)).toString()]);
  return Object.fromEntries(await Promise.all(read));
}

/** The loose object that holds a path of HEAD. */
export function objectOf({ dir, git }: TestRepository, path: string): string {
  return join(dir, '.git/objects', git('rev-parse', `HEAD:${path}`).replace(/^../, '$&/'));
}
