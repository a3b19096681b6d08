import { spawn } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, relative, resolve, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { stripVTControlCharacters } from 'node:util';
import { RollcallError } from '../model/errors.js';

export interface RunOptions {
  cwd: string;
  /** Added to this process's environment. */
  env?: Record<string, string>;
  /** The remedy if there is no such command, such as "Install Go." */
  install?: string;
  /** The exit codes that mean success; only 0 if absent. */
  accept?: number[];
  /** What a failure calls the command. */
  label?: string;
}

export interface Output {
  stdout: string;
  stderr: string;
}

const linesShown = 40;

/** Runs a program, without a shell, to its end. */
export async function run(command: string, args: string[], options: RunOptions): Promise<Output> {
  const { cwd, env, accept = [0], label = command } = options;
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const ended = new Promise<number | string | null>((done, fail) => {
    child.on('close', (code, signal) => done(code ?? signal));
    child.on('error', (error) => fail(notStarted(label, error, options.install)));
  });
  const [end, stdout, stderr] = await Promise.all([ended, text(child.stdout), text(child.stderr)]);
  if (typeof end === 'number' && accept.includes(end)) return { stdout, stderr };
  const how = typeof end === 'number' ? `exit code ${end}` : end;
  const said = [stdout, stderr].map(lastLines).filter(Boolean).join('\n');
  throw new RollcallError('runner-failed', `${label} failed (${how})${said ? `:\n${said}` : '.'}`);
}

function notStarted(label: string, cause: NodeJS.ErrnoException, install = `Install ${label}.`): RollcallError {
  return cause.code === 'ENOENT'
    ? new RollcallError('runner-missing', `${label} was not found. ${install}`, { cause })
    : new RollcallError('runner-failed', `${label} could not be started: ${cause.message}`, { cause });
}

function lastLines(output: string): string {
  return stripVTControlCharacters(output).trim().split(/\r?\n/).slice(-linesShown).join('\n');
}

/** Lends an empty folder, and removes it afterwards. */
export async function withTempFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'rollcall-')));
  try {
    return await use(folder);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** A path that a runner printed, as the inventory of `dir` spells it. Runners print paths with links resolved. */
export function projectPath(dir: string, path: string): string {
  const root = realpathSync(dir);
  return relative(root, resolve(root, path)).split(sep).join('/');
}
