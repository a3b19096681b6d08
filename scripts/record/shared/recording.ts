import type { ListedTest, Runner } from '../../../src/runners/runner.js';

/** What `scripts/record/<name>.ts` exports as `recording`, for the project in `test/fixtures/<name>/`. */
export type Recording = FromRunner | FromDocs;

export interface FromRunner {
  runner: Runner;
  /** Readies a temporary copy of the fixture, such as by installing the runner there. */
  prepare?(dir: string): Promise<void>;
  /** The folders to start the runner in, if not just the root. */
  folders?: string[];
}

/** For a runner that can't be installed. */
export interface FromDocs {
  framework: string;
  /** A sentence on what the list was written from. */
  basis: string;
  tests: ListedTest[];
}
