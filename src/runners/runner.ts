import type { LocatedTest } from '../model/test.js';

/**
 * What a real runner says of one case, or of several if `cases` is given.
 * With a line it belongs to the innermost definition that spans it; without, to the one of its suite and name.
 */
export interface ListedTest {
  /** Relative to the project's folder, with `/`. */
  file: string;
  line?: number;
  /** The innermost suite; `''` at the top level. Absent where the runner doesn't tell. */
  suite?: string;
  name?: string;
  /** 1 if absent; null where the runner doesn't tell. */
  cases?: number | null;
  /** Absent where the runner doesn't tell. */
  skipped?: boolean;
}

export interface ListOptions {
  /** Further arguments for the runner, such as a config file or the folders to search. */
  args?: string[];
  /** Variables for a JavaScript runner's environment. */
  env?: Record<string, string>;
  /** Lets the tests run, which shows the skips and subtests inside their bodies. A runner may ignore it. */
  runBodies?: boolean;
}

/** A framework's own runner, as installed for a project. Using it executes that project's code. */
export interface Runner {
  framework: string;
  /** Such as "jest 30.2.0". Like `list`, it throws `runner-missing`, naming what to install. */
  version(dir: string): Promise<string>;
  list(dir: string, options?: ListOptions): Promise<ListedTest[]>;
  /** False for a definition that this runner can't list without running it, such as a Go subtest. */
  canList?(test: LocatedTest): boolean;
}
