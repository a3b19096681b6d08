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

const runner = new Script('pattern.test(text)');
let sandbox: object | undefined;

/**
 * For a pattern from a repository, which may backtrack without end. Past the time limit the test
 * throws UnreadableFile, and keeps throwing. `written` is the pattern as its author wrote it.
 */
export function guardedTest(pattern: RegExp, written: string): TextTest {
  let failure: UnreadableFile | undefined;
  return (text) => {
    if (failure) throw failure;
    sandbox ??= createContext();
    try {
      return runner.runInContext(Object.assign(sandbox, { pattern, text }), { timeout: limits.patternMilliseconds });
    } catch (cause) {
      failure = new UnreadableFile(`the pattern ${written} took too long to match`, { cause });
      throw failure;
    }
  };
}
