import type { EngineOptions } from '../../engine/options.js';
import { reviewCommits } from '../../engine/review.js';
import { scanTree } from '../../engine/scan.js';
import { annotationsOf } from '../../github/annotations.js';
import type { GitHub, Logger } from '../../github/client.js';
import type { Target } from '../../github/events.js';
import { fetchRevisions } from '../../github/revisions.js';
import type { Inventory } from '../../model/inventory.js';
import { createRepository, type Repository } from '../../source/repository.js';
import type { Reviewed } from '../analyses/ports.js';
import { connection } from '../connection.js';
import type { Task, Work } from './protocol.js';
import { sharedFiles } from './shared-files.js';

export async function perform(task: Task, log: Logger, signal: AbortSignal): Promise<Reviewed | Inventory | undefined> {
  const { work, folder, server, owner, repo, token, sharedToken } = task;
  const github = connection(server, token, { owner, repo, log, signal });
  const options = sharedFiles(connection(server, sharedToken, { owner, repo: '.github', log, signal }));
  const credentials = { url: github.webUrl, token };
  const repository = await createRepository(folder, github.webUrl, { credentials, signal, requireBlobs: true });
  try {
    return await (work.kind === 'review'
      ? review(github, repository, work.target, options)
      : inventory(repository, work, options));
  } finally {
    await repository.close();
  }
}

async function review(
  github: GitHub,
  repository: Repository,
  target: Target,
  options: EngineOptions,
): Promise<Reviewed> {
  const revisions = await fetchRevisions(github, repository, target);
  const review = await reviewCommits(repository, revisions, { ...options, plan: true });
  return { review, annotations: await annotationsOf(review, repository.commitTree(revisions.head)) };
}

async function inventory(
  repository: Repository,
  { branch, known }: Extract<Work, { kind: 'inventory' }>,
  options: EngineOptions,
): Promise<Inventory | undefined> {
  const tip = await repository.remoteBranchTip('origin', branch);
  if (tip === undefined || tip === known) return undefined;
  await repository.fetch({ remote: 'origin', commits: [tip], depth: 1, blobs: false });
  return scanTree(repository.commitTree(tip), options);
}
