import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { GitHub } from '../github/client.js';
import type { Target } from '../github/events.js';
import { describeError } from '../github/faults.js';
import { fetchRevisions, type Revisions } from '../github/revisions.js';
import { RollcallError } from '../model/errors.js';
import { createRepository, openRepository, type Repository, type RepositoryOptions } from '../source/repository.js';

export interface Places {
  checkout: string;
  tempFolder: string;
}

/** A repository that has both commits. */
export interface Prepared {
  repository: Repository;
  revisions: Revisions;
  dispose(): Promise<void>;
}

/** Uses the job's checkout if it can serve, and otherwise a temporary repository. */
export async function prepareRepository(
  github: GitHub,
  target: Target,
  { checkout, tempFolder }: Places,
  options: RepositoryOptions,
): Promise<Prepared> {
  const prepare = async (opening: Promise<Repository>, cleanUp?: () => Promise<void>): Promise<Prepared> => {
    const dispose = () => opening.then((repository) => repository.close()).finally(cleanUp);
    try {
      const repository = await opening;
      return { repository, revisions: await fetchRevisions(github, repository, target), dispose };
    } catch (error) {
      await dispose();
      throw error;
    }
  };

  // Without this test, git would climb from an empty workspace into whatever repository holds the runner.
  if (existsSync(join(checkout, '.git'))) {
    try {
      return await prepare(openRepository(checkout, options));
    } catch (error) {
      // It may be another repository's checkout, have no origin, or belong to another user, as in a container job.
      if (!(error instanceof RollcallError) || error.code === 'no-merge-base') throw error;
      github.log.info(`The checkout can't be used. ${describeError(error)}`);
    }
  }
  github.log.info('Fetching the commits into a temporary repository.');
  const folder = await mkdtemp(join(tempFolder, 'rollcall-git-'));
  const remove = () => rm(folder, { recursive: true, force: true, maxRetries: 3 });
  return prepare(createRepository(folder, github.webUrl, options), remove);
}
