import { RollcallError } from '../model/errors.js';
import type { Git } from './git.js';
import type { GitConfig } from './git-config.js';
import { isObjectId, isShallow } from './revisions.js';

export interface FetchRequest {
  /** A remote's name, or a URL. */
  remote: string;
  /** Commit ids or refs. A branch lands in `refs/remotes/<remote>/`, and the first ref in FETCH_HEAD. */
  commits: string[];
  /** Ignored by a clone that has its whole history. */
  depth?: number;
  /** False leaves blobs for later. Ignored by a clone that has all of its own, unless it is bare and shallow. */
  blobs?: boolean;
}

const fetchCommand = [
  'fetch',
  '--quiet',
  '--no-tags',
  '--no-prune',
  '--no-recurse-submodules',
  '--no-auto-gc',
  '--upload-pack=git-upload-pack',
  '--stdin',
];

const objectFetchTries = 8;

export async function fetchCommits(git: Git, config: GitConfig, bare: boolean, request: FetchRequest): Promise<void> {
  const { remote, commits } = request;
  const refuse = (why: string) =>
    new RollcallError('fetch-failed', git.redact(`Could not fetch from ${remote}: ${why}`));
  // These would make a refspec, which can write to a branch.
  const odd = commits.find((name) => !/^[^-+^:*\s\0][^:*\s\0]*$/.test(name));
  if (odd !== undefined) throw refuse(`${JSON.stringify(odd)} is neither a commit id nor a ref.`);

  const args = [
    ...fetchCommand,
    ...(await limitsOf(git, config, bare, request)),
    ...(commits.every(isObjectId) ? ['--no-write-fetch-head'] : []),
    // Replaces the remote's own mapping, which in a mirror leads to the local branches.
    `--refmap=${config.remotes.includes(remote) ? `+refs/heads/*:refs/remotes/${remote}/*` : ''}`,
  ];
  const { status, stderr } = await git.attempt([...args, '--', remote], { online: true, input: linesOf(commits) });
  if (status === 0) return;
  throw refuse(`${stderr}\nCheck that the remote can be reached and read, and that it has ${commits.join(', ')}.`);
}

/** Asks a partial clone's remote for these objects in one request. Tells why if any did not come. */
export async function fetchObjects(git: Git, remote: string, ids: readonly string[]): Promise<string | undefined> {
  const args = [...fetchCommand, '--no-write-fetch-head', '--filter=blob:none', '--', remote];
  const settings = [['fetch.negotiationAlgorithm', 'noop']] as const;
  let failure: string | undefined;
  for (let wanted = ids, tries = 0; wanted.length > 0 && tries < objectFetchTries; tries++) {
    const { status, stderr } = await git.attempt(args, { online: true, input: linesOf(wanted), settings });
    if (status === 0) break;
    failure ??= stderr.split('\n')[0];
    // A server refuses the whole request over the first object that it lacks, and names it.
    const refused = /not our ref ([0-9a-f]+)/.exec(stderr)?.[1];
    wanted = refused ? wanted.filter((id) => id !== refused) : [];
  }
  return failure;
}

/** Both limits outlast the fetch, so neither is put on a clone that someone works in and that lacks it. */
async function limitsOf(git: Git, config: GitConfig, bare: boolean, { depth, blobs }: FetchRequest): Promise<string[]> {
  if (depth === undefined && blobs !== false) return [];
  const [shallow, counts] = await Promise.all([isShallow(git), git.line(['count-objects', '-v'])]);
  const empty = !/^(?:(?:count|in-pack): [1-9]|alternate:)/m.test(counts);
  const mayFilter = empty || config.promisors.length > 0 || (bare && shallow);
  return [
    ...(depth !== undefined && (empty || shallow) ? [`--depth=${depth}`] : []),
    ...(blobs === false && mayFilter ? ['--filter=blob:none'] : []),
  ];
}

function linesOf(names: readonly string[]): string {
  return `${[...new Set(names)].join('\n')}\n`;
}
