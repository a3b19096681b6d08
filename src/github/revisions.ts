import { RollcallError } from '../model/errors.js';
import type { Repository } from '../source/repository.js';
import { type GitHub, scope, withRetries } from './client.js';
import type { Base, Target } from './events.js';
import { describeError } from './faults.js';

export interface Revisions {
  /** The merge base, or null if nothing came before the head. */
  base: string | null;
  head: string;
  /** The commit that the head was compared with, which the policy comes from. */
  target?: string;
}

const remote = 'origin';
/** The last is git's own figure for the whole history. */
const depths = [64, 1024, 16_384, 2 ** 31 - 1];

/** Finds the target's merge base, and fetches whichever of the commits the repository lacks. */
export async function fetchRevisions(github: GitHub, repository: Repository, target: Target): Promise<Revisions> {
  const { head } = target;
  await fetchMissing(repository, head);
  let setback: unknown;
  for (const candidate of target.bases) {
    try {
      const { base, tip } = await baseFrom(github, repository, candidate, head);
      // Once a pull request is merged its branch holds the head, and only the commit it was opened against tells more.
      const isMerged = target.kind === 'pull-request' && 'branch' in candidate && base === head;
      if (base === undefined || isMerged) continue;
      await fetchMissing(repository, base, tip);
      return { base, head, target: tip };
    } catch (error) {
      if (!hasCode(error, 'fetch-failed')) throw error;
      github.log.info(`Can't compare with ${describeBase(candidate)}. ${describeError(error)}`);
      setback = error;
    }
  }
  if (setback) throw setback;
  if (target.kind === 'push') return { base: null, head };
  const cause = `${head} has no common ancestor with ${target.bases.map(describeBase).join(' or ')}.`;
  throw new RollcallError('no-merge-base', `${cause} Rebase it onto the branch that it is to be merged into.`);
}

/** `base` is undefined if the candidate is gone or unrelated, and null if it is the parent of a first commit. */
async function baseFrom(
  github: GitHub,
  repository: Repository,
  candidate: Base,
  head: string,
): Promise<{ base?: string | null; tip?: string }> {
  if ('parentOf' in candidate) return { base: await parentOf(repository, candidate.parentOf) };
  const tip = 'commit' in candidate ? candidate.commit : await repository.remoteBranchTip(remote, candidate.branch);
  if (tip === undefined) return {};
  const known = (await repository.has(tip)) ? await localMergeBase(repository, tip, head) : undefined;
  if (known) return { base: known.commit, tip };
  return { base: (await askMergeBase(github, tip, head)) ?? (await deepenToMergeBase(repository, tip, head)), tip };
}

async function parentOf(repository: Repository, commit: string): Promise<string | null> {
  if (!(await repository.has(`${commit}^`)))
    await repository.fetch({ remote, commits: [commit], depth: 2, blobs: false });
  return (await repository.has(`${commit}^`)) ? repository.resolve(`${commit}^`) : null;
}

/** One request, where git would have to fetch history until it met the answer. */
async function askMergeBase(github: GitHub, tip: string, head: string): Promise<string | undefined> {
  try {
    const impatient = { ...github, retry: { ...github.retry, retries: 1, longestWaitMilliseconds: 0 } };
    const { data } = await withRetries(impatient, () =>
      github.client.request('GET /repos/{owner}/{repo}/compare/{basehead}', {
        ...scope(github),
        basehead: `${tip}...${head}`,
        per_page: 1,
      }),
    );
    return data.merge_base_commit.sha;
  } catch (error) {
    github.signal?.throwIfAborted();
    github.log.info(`Finding the merge base with git. ${describeError(error)}`);
    return undefined;
  }
}

async function deepenToMergeBase(repository: Repository, tip: string, head: string): Promise<string | undefined> {
  for (const depth of depths) {
    await repository.fetch({ remote, commits: [tip, head], depth, blobs: false });
    const known = await localMergeBase(repository, tip, head);
    if (known) return known.commit;
  }
  throw new RollcallError('fetch-failed', `${remote} is itself a shallow clone, and lacks the history of ${head}.`);
}

/** What the local history proves, if anything: a merge base, or that there is none. */
async function localMergeBase(repository: Repository, tip: string, head: string) {
  const commit = await repository.mergeBase(tip, head).catch((error: unknown) => {
    if (hasCode(error, 'no-merge-base')) return undefined;
    throw error;
  });
  return (await repository.isHistoryCut([tip, head], commit)) ? undefined : { commit };
}

async function fetchMissing(repository: Repository, ...wanted: (string | null | undefined)[]): Promise<void> {
  const commits: string[] = [];
  for (const commit of new Set(wanted)) if (commit && !(await repository.has(commit))) commits.push(commit);
  if (commits.length > 0) await repository.fetch({ remote, commits, depth: 1, blobs: false });
}

function describeBase(base: Base): string {
  if ('branch' in base) return `the branch ${base.branch}`;
  return 'commit' in base ? base.commit : `the parent of ${base.parentOf}`;
}

function hasCode(error: unknown, code: RollcallError['code']): boolean {
  return error instanceof RollcallError && error.code === code;
}
