import { createContext, Script } from 'node:vm';
import picomatch from 'picomatch';
import { UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';

export type TextTest = (text: string) => boolean;

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** For our own globs. They are compiled on first use, which keeps start-up short. */
export function globTest(globs: string[]): TextTest {
  let test: TextTest | undefined;
  return (path) => {
    test ??= picomatch(globs, { dot: true, windows: false });
    return test(path);
  };
}

const runner = new Script('work()');
const timedOut = 'ERR_SCRIPT_EXECUTION_TIMEOUT';
let sandbox: object | undefined;

/**
 * Runs work from a repository that may never end. Past the time limit it throws UnreadableFile with
 * `reason`, and from then on throws at once.
 */
export function timeLimit(reason: string, timeout = limits.patternMilliseconds): <T>(work: () => T) => T {
  let failure: UnreadableFile | undefined;
  return (work) => {
    if (failure) throw failure;
    sandbox ??= createContext();
    try {
      return runner.runInContext(Object.assign(sandbox, { work }), { timeout });
    } catch (cause) {
      // A pattern can also run out of stack, or be too large to compile.
      const isRunaway =
        cause instanceof RangeError ||
        cause instanceof SyntaxError ||
        (cause as NodeJS.ErrnoException).code === timedOut;
      if (!isRunaway) throw cause;
      failure = new UnreadableFile(reason, { cause });
      throw failure;
    } finally {
      Object.assign(sandbox, { work: undefined });
    }
  };
}

/** For a pattern from a repository, which may backtrack without end. `written` is how its author wrote it. */
export function guardedTest(pattern: RegExp, written: string): TextTest {
  const limited = timeLimit(`the pattern ${written} took too long to match`);
  return (text) => limited(() => pattern.test(text));
}
