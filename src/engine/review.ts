import { compare } from '../diff/changes.js';
import { changeOf } from '../diff/outcome.js';
import { createOutliner } from '../inventory/outliner.js';
import { createRegistry } from '../inventory/registry.js';
import { Snapshot } from '../inventory/snapshot.js';
import { changeKinds, type Review } from '../model/review.js';
import { conclusionOf, findingsOf } from '../policy/rules.js';
import { memoryTree } from '../source/memory.js';
import { openRepository, type Repository } from '../source/repository.js';
import type { SourceTree } from '../source/tree.js';
import type { EngineOptions } from './options.js';

export interface ReviewOptions extends EngineOptions {
  /** The branch or commit that the change is meant for; by default the default branch. */
  base?: string;
  /** The revision to review; by default the work tree. */
  head?: string;
}

/** Reviews what changed from the merge base of `base` and `head` to `head`. */
export async function review(dir: string, options: ReviewOptions = {}): Promise<Review> {
  const repository = await openRepository(dir);
  try {
    const [base, tip] = await Promise.all([
      repository.resolve(options.base ?? (await repository.defaultBranch())),
      repository.resolve(options.head ?? 'HEAD'),
    ]);
    const head = options.head === undefined && repository.root !== null ? null : tip;
    return await reviewCommits(repository, { base: await repository.mergeBase(base, tip), head }, options);
  } finally {
    await repository.close();
  }
}

export interface Commits {
  /** The merge base. Null stands for an empty tree, as before a first commit. */
  base: string | null;
  /** Null stands for the work tree. */
  head: string | null;
}

export async function reviewCommits(
  repository: Repository,
  { base, head }: Commits,
  options: EngineOptions = {},
): Promise<Review> {
  const headTree = head === null ? repository.workTree() : repository.commitTree(head);
  if (base === null)
    return reviewTrees(
      memoryTree({}),
      headTree,
      (await headTree.list()).map(({ path }) => path),
      options,
    );
  return reviewTrees(repository.commitTree(base), headTree, await repository.changedPaths(base, head), options);
}

/** Reviews two trees that differ at most in the `changed` paths. */
export async function reviewTrees(
  base: SourceTree,
  head: SourceTree,
  changed: string[],
  options: EngineOptions = {},
): Promise<Review> {
  const { registry = createRegistry(), onProgress } = options;
  const outliner = createOutliner();
  const sides = { base: new Snapshot(base, registry, outliner), head: new Snapshot(head, registry, outliner) };
  const { outcomes, problems } = await compare(sides, changed, onProgress);
  const changes = outcomes.map(changeOf);
  const findings = findingsOf(changes);
  const totals = Object.fromEntries(
    changeKinds.map((kind) => [kind, changes.filter(({ kinds }) => kinds.includes(kind)).length]),
  );
  return {
    schemaVersion: 1,
    base: base.commit ?? '',
    head: head.commit,
    changes,
    findings,
    problems,
    conclusion: conclusionOf(findings, problems),
    totals: totals as Review['totals'],
  };
}
