import type { Status } from '../../model/test.js';

/** The names that a Go framework gives meaning to. */
export interface GoVocabulary {
  /** The prefixes of test functions, each with the type of its one parameter. */
  functions: Record<string, string>;
  /** Types whose embedding makes a struct a suite, as `import/path.Name`. */
  suiteBases: string[];
  /** Methods of a suite whose skip is that of each of its tests. */
  suiteHooks: string[];
  /** Functions of other packages that may skip the test, as they are called: `testenv.NeedsDocker`. */
  skipCalls: string[];
}

/** What calling a function does to the test that it is handed; undefined if nothing. */
export type SkipOf = (callee: string) => Status | undefined;
