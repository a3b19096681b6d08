import { RollcallError } from '../model/errors.js';
import { type Git, gitFailed, lineOf } from './git.js';
import type { GitConfig } from './git-config.js';

const deepen = 'This clone is shallow: run `git fetch --unshallow`, or check out with `fetch-depth: 0`.';

export function isObjectId(text: string): boolean {
  return /^(?:[0-9a-f]{40}|[0-9a-f]{64})$/.test(text);
}

export async function isShallow(git: Git): Promise<boolean> {
  return (await git.line(['rev-parse', '--is-shallow-repository'])) === 'true';
}

/** The object that any of git's revision syntax names. */
export async function parseRevision(git: Git, rev: string): Promise<string | undefined> {
  if (/^-|[\0\r\n]/.test(rev)) return undefined;
  const outcome = await git.attempt(['rev-parse', '--quiet', '--verify', rev]);
  return outcome.status === 0 && isObjectId(lineOf(outcome)) ? lineOf(outcome) : undefined;
}

export async function unknownRevision(git: Git, rev: string): Promise<RollcallError> {
  const remedy =
    rev === 'HEAD'
      ? 'The current branch has no commits yet: make one, or name another revision.'
      : `Check its spelling, or fetch it.${(await isShallow(git)) ? ` ${deepen}` : ''}`;
  const cause = `Unknown revision ${JSON.stringify(rev)}: it names no commit in this repository.`;
  return new RollcallError('unknown-revision', `${cause} ${remedy}`);
}

/** The best common ancestor of two commit ids. `names` is how the user wrote them. */
export async function findMergeBase(git: Git, ids: readonly string[], names: readonly string[]): Promise<string> {
  const outcome = await git.attempt(['merge-base', ...ids]);
  if (outcome.status === 0) return lineOf(outcome);
  if (outcome.status !== 1) throw gitFailed('merge-base', outcome.stderr);
  const remedy = (await isShallow(git))
    ? deepen
    : 'Their histories are unrelated: choose a base that the head came from.';
  throw new RollcallError('no-merge-base', `${names.join(' and ')} have no common ancestor. ${remedy}`);
}

export async function findDefaultBranch(
  git: Git,
  { remotes, initialBranch }: GitConfig,
  bare: boolean,
): Promise<string> {
  // Nothing is checked out in a bare repository: its HEAD names the default branch.
  const head = bare ? lineOf(await git.attempt(['symbolic-ref', '--quiet', 'HEAD'])) : '';
  const usual = ['main', 'master'];
  const others = [...(initialBranch ? [initialBranch] : []), 'trunk', 'develop'];
  const on = (remote: string, names: string[]) => names.map((name) => `refs/remotes/${remote}/${name}`);
  const local = (names: string[]) => names.map((name) => `refs/heads/${name}`);
  const candidates = [
    ...on('origin', ['HEAD', ...usual]),
    ...local(usual),
    ...remotes.flatMap((remote) => on(remote, ['HEAD', ...usual, ...others])),
    ...(head ? [head] : []),
    ...local(others),
  ];
  const format = '--format=%(refname) %(if)%(symref)%(then)%(symref:short)%(else)%(refname:short)%(end)';
  const lines = (await git.line(['for-each-ref', format, ...candidates])).split('\n');
  for (const ref of candidates) {
    const line = lines.find((each) => each.startsWith(`${ref} `));
    if (line) return line.slice(ref.length + 1);
  }
  const tried = 'there is no origin/HEAD, and no main or master with a commit on it';
  const remedy = 'Name the base with --base, or run `git remote set-head origin --auto`.';
  throw new RollcallError('unknown-revision', `The default branch is unknown: ${tried}. ${remedy}`);
}
