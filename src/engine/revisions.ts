import { memoryTree } from '../source/memory.js';
import { openRepository, type Repository } from '../source/repository.js';
import type { SourceTree } from '../source/tree.js';

export interface RevisionOptions {
  /** The branch or commit that the change is meant for; by default the default branch. */
  base?: string;
  /** The revision to review; by default the work tree, or HEAD in a bare repository. */
  head?: string;
}

export interface Commits {
  /** The merge base. Null stands for an empty tree, as before a first commit. */
  base: string | null;
  /** Null stands for the work tree. */
  head: string | null;
  /** The tip of the branch that the change is meant for; by default the merge base. */
  target?: string;
}

/** The two sides of a change. */
export interface Trees {
  base: SourceTree;
  head: SourceTree;
  /** Where the policy and custom definitions come from: the target's tip, so that an old branch gets no old gate. */
  trusted: SourceTree;
  /** The two sides differ at most in these paths. */
  changed: string[];
}

export async function withTrees<T>(
  dir: string,
  options: RevisionOptions,
  use: (trees: Trees) => Promise<T>,
): Promise<T> {
  const repository = await openRepository(dir);
  try {
    const [target, tip] = await Promise.all([
      repository.resolve(options.base ?? (await repository.defaultBranch())),
      repository.resolve(options.head ?? 'HEAD'),
    ]);
    const head = options.head === undefined && repository.root !== null ? null : tip;
    return await use(await treesOf(repository, { base: await repository.mergeBase(target, tip), head, target }));
  } finally {
    await repository.close();
  }
}

export async function treesOf(repository: Repository, commits: Commits): Promise<Trees> {
  const head = commits.head === null ? repository.workTree() : repository.commitTree(commits.head);
  const base = commits.base === null ? memoryTree({}) : repository.commitTree(commits.base);
  const trusted =
    commits.target === undefined || commits.target === commits.base ? base : repository.commitTree(commits.target);
  const changed =
    commits.base === null
      ? (await head.list()).map(({ path }) => path)
      : await repository.changedPaths(commits.base, commits.head);
  return { base, head, trusted, changed };
}
