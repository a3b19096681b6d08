import { type GitHub, scope, withRetries } from '../../github/client.js';
import type { InstalledRepository } from './analysis.js';
import { Superseded } from './setbacks.js';
import type { Step } from './step.js';

/** Reads the default branch's tip as it is now, so that the trend stays in order however deliveries come. */
export async function takeInventory({ services, analysis, attempt, github }: Step): Promise<void> {
  const { analyses, analyser, clones } = services;
  const { repository } = analysis;
  const { isPublic, defaultBranch } = await repositoryFacts(github, repository);
  await analyses.recordVisibility(repository.id, isPublic);
  const [newest] = await analyses.trend(repository.id, 1);
  const inventory = await clones.run(attempt.signal, () => analyser.inventory(attempt, defaultBranch, newest?.commit));
  if (!inventory) throw new Superseded();
  await analyses.saveAnalysisInventory(analysis.id, inventory);
}

export async function repositoryFacts(github: GitHub, { id }: InstalledRepository) {
  const { data } = await withRetries(github, () => github.client.request('GET /repos/{owner}/{repo}', scope(github)));
  // After a rename, another repository may have taken the name.
  return { isPublic: data.id === id && !data.private, defaultBranch: data.default_branch };
}
