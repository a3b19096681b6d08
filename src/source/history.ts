import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { type Git, lineOf } from './git.js';
import { isShallow } from './revisions.js';

export async function remoteBranchTip(git: Git, remote: string, branch: string): Promise<string | undefined> {
  const ref = `refs/heads/${branch}`;
  const args = ['ls-remote', '--heads', '--upload-pack=git-upload-pack', '--', remote, ref];
  const outcome = await git.attempt(args, { online: true });
  if (outcome.status !== 0) {
    throw new RollcallError('fetch-failed', git.redact(`Could not list the branches of ${remote}: ${outcome.stderr}`));
  }
  // The pattern also matches longer names that end in it.
  const refs = lineOf(outcome)
    .split('\n')
    .map((line) => line.split('\t'));
  return refs.find(([, name]) => name === ref)?.[0];
}

/** `commits` and `since` are ids. */
export async function isHistoryCut(git: Git, commits: readonly string[], since?: string): Promise<boolean> {
  if (!(await isShallow(git))) return false;
  const [parentless, listPath] = await Promise.all([
    git.line(['rev-list', '--max-parents=0', ...commits, ...(since ? [`^${since}`] : []), '--']),
    git.line(['rev-parse', '--git-path', 'shallow']),
  ]);
  const edge = new Set((await readFile(resolve(git.dir, listPath), 'utf8')).split('\n'));
  return parentless.split('\n').some((commit) => commit !== '' && edge.has(commit));
}
