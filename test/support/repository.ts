import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Contents by path; null deletes. */
export type Files = Record<string, string | Uint8Array | null>;

export interface TestRepository {
  dir: string;
  /** Runs git there and returns its trimmed output. It blocks, so it can't talk to a server in this process. */
  git(...args: string[]): string;
  write(files: Files): void;
  /** Writes the files, commits the whole work tree, and returns the commit's id. */
  commit(files?: Files, message?: string): string;
  /** Clones with these flags, such as `--bare`, `--depth=1` or `--filter=blob:none`. */
  clone(...flags: string[]): TestRepository;
}

let scratch: string | undefined;

/** A new empty folder, which goes when the test file ends. */
export function temporaryFolder(): string {
  if (!scratch) {
    scratch = realpathSync(mkdtempSync(join(tmpdir(), 'rollcall-test-')));
    process.once('exit', removeTemporaryFolders);
  }
  return mkdtempSync(join(scratch, 'dir-'));
}

export function removeTemporaryFolders(): void {
  if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
  scratch = undefined;
  process.off('exit', removeTemporaryFolders);
}

export function writeFiles(dir: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    const target = join(dir, path);
    if (content === null) {
      rmSync(target, { recursive: true, force: true });
    } else {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content);
    }
  }
}

/** The environment for a git that knows nothing of this machine's settings. */
export function isolatedGitEnvironment(): NodeJS.ProcessEnv {
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_'))),
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_TERMINAL_PROMPT: '0',
    GIT_AUTHOR_NAME: 'Test',
    GIT_AUTHOR_EMAIL: 'test@example.com',
    GIT_COMMITTER_NAME: 'Test',
    GIT_COMMITTER_EMAIL: 'test@example.com',
  };
}

/** A throw-away repository on the branch `main`. If files are given, they are its first commit. */
export function testRepository(files?: Files, ...initFlags: string[]): TestRepository {
  const repository = repositoryAt(temporaryFolder());
  repository.git('init', '--quiet', '--template=', '--initial-branch=main', ...initFlags);
  if (files) repository.commit(files);
  return repository;
}

export function repositoryAt(dir: string): TestRepository {
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: dir, env: isolatedGitEnvironment(), encoding: 'utf8', stdio: 'pipe' }).trim();
  return {
    dir,
    git,
    write: (files) => writeFiles(dir, files),
    commit(files = {}, message = 'Change') {
      writeFiles(dir, files);
      git('add', '--all');
      git('commit', '--quiet', '--allow-empty', '--message', message);
      return git('rev-parse', 'HEAD');
    },
    clone(...flags) {
      git('config', 'uploadpack.allowFilter', 'true');
      git('config', 'uploadpack.allowAnySHA1InWant', 'true');
      const target = temporaryFolder();
      git('clone', '--quiet', '--template=', ...flags, pathToFileURL(dir).href, target);
      return repositoryAt(target);
    },
  };
}
