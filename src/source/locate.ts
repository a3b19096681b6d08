import { realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { Git, type GitOptions, lineOf, OutsideGit } from './git.js';
import { type GitConfig, readConfig } from './git-config.js';

export interface Location {
  /** The top of the work tree; null in a bare repository. */
  root: string | null;
  /** Where git is to run. */
  dir: string;
  config: GitConfig;
}

/** The absolute path of a folder that exists, free of symlinks. */
export async function realFolder(dir: string): Promise<string> {
  const refuse = (why: string) => new RollcallError('no-repository', `${dir} ${why}. Give the project's folder.`);
  const real = await realpath(resolve(dir)).catch(({ code }: NodeJS.ErrnoException) => {
    throw refuse(code === 'ENOENT' || code === 'ENOTDIR' ? 'does not exist' : `can't be opened (${code})`);
  });
  if (!(await stat(real)).isDirectory()) throw refuse('is not a folder');
  return real;
}

/** Finds the repository that holds a folder. */
export async function locateRepository(given: string, options: GitOptions): Promise<Location> {
  const dir = await realFolder(given);
  const git = new Git(dir, options);
  const config = readConfig(git);
  const [outcome] = await Promise.all([
    git.attempt(['rev-parse', '--is-inside-work-tree', '--show-cdup']),
    // Where both fail, the first tells why.
    config.catch(() => {}),
  ]);
  if (outcome.status !== 0) throw noRepository(dir, outcome.stderr);
  const [inside, up = ''] = lineOf(outcome).split('\n');
  const root = inside === 'true' ? resolve(dir, up) : null;
  return { root, dir: root ?? dir, config: await config };
}

/** Git's exit status is the same for every cause, so only its words tell them apart. */
function noRepository(dir: string, stderr: string): RollcallError {
  if (stderr.includes('not a git repository (or any')) {
    return new OutsideGit(`${dir} is not in a git repository. Give the folder of a clone, or run \`git init\` there.`);
  }
  const remedy = /safe\.directory .*/.exec(stderr);
  const message = remedy
    ? `Git refuses ${dir} because another user owns it (dubious ownership). If you trust it, run: git config --global --add ${remedy[0]}`
    : `Git can't open a repository at ${dir}: ${stderr}\nMend it, or clone afresh.`;
  return new RollcallError('no-repository', message);
}
