import { relative, sep } from 'node:path';
import { Git, OutsideGit } from './git.js';
import { realFolder } from './locate.js';
import { openRepository, type Repository } from './repository.js';
import { subtree } from './subtree.js';
import type { SourceTree } from './tree.js';

export interface OpenTree {
  tree: SourceTree;
  /** The whole repository, if `tree` is one of its folders. */
  top?: SourceTree;
  close(): Promise<void>;
}

/**
 * The files of `dir`, with paths relative to it: those of `rev` if given, else of a bare repository's HEAD,
 * of the work tree, or of a plain folder, which is one that git doesn't know or ignores.
 */
export async function openTree(dir: string, rev?: string): Promise<OpenTree> {
  const folder = await realFolder(dir);
  const repository = await openRepository(folder).catch((error: unknown) => {
    if (rev === undefined && error instanceof OutsideGit) return undefined;
    throw error;
  });
  const close = async () => repository?.close();
  try {
    const trees = repository && (await treeIn(repository, folder, rev));
    return { ...(trees ?? { tree: (await import('./plain-folder.js')).plainFolder(folder) }), close };
  } catch (error) {
    await close();
    throw error;
  }
}

async function treeIn(repository: Repository, folder: string, rev?: string) {
  const { root } = repository;
  const prefix = root === null ? '' : relative(root, folder).split(sep).join('/');
  const within = (top: SourceTree) => ({ tree: subtree(top, prefix), top: prefix === '' ? undefined : top });
  if (root === null || rev !== undefined) return within(repository.commitTree(await repository.resolve(rev ?? 'HEAD')));
  return prefix !== '' && (await isIgnored(root, prefix)) ? undefined : within(repository.workTree());
}

async function isIgnored(root: string, path: string): Promise<boolean> {
  return (await new Git(root).attempt(['check-ignore', '--quiet', '--', `./${path}`])).status === 0;
}
