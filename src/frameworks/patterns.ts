import picomatch from 'picomatch';
import { UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { OutOfTime, runWithin } from '../source/time-limit.js';
import { groupDepth, mostSteps } from './backtracking.js';

export type TextTest = (text: string) => boolean;

/** For our own globs. They are compiled on first use, which keeps start-up short. */
export function globTest(globs: string[]): TextTest {
  let test: TextTest | undefined;
  return (path) => {
    test ??= picomatch(globs, { dot: true, windows: false });
    return test(path);
  };
}

/**
 * Runs work from a repository that may never end. Past the time limit it throws UnreadableFile with
 * `reason`, and from then on throws at once. Work that is known to be short can go without the timer.
 */
export function timeLimit(
  reason: string,
  timeout = limits.patternMilliseconds,
): <T>(work: () => T, isShort?: boolean) => T {
  let failure: UnreadableFile | undefined;
  return (work, isShort = false) => {
    if (failure) throw failure;
    try {
      return isShort ? work() : runWithin(timeout, reason, work);
    } catch (cause) {
      // A pattern can also run out of stack, or be too large to compile.
      if (!(cause instanceof OutOfTime || cause instanceof RangeError || cause instanceof SyntaxError)) throw cause;
      failure = new UnreadableFile(reason, { cause });
      throw failure;
    }
  };
}

/** What each call adds to an allowance: far more than ordinary patterns take, even on a busy machine. */
const millisecondsPerCall = 10;

/**
 * Bounds the sum of many calls that each stay under the time limit. Once one has run out of time, or
 * they have taken much longer than their number explains, every further call throws OutOfTime.
 */
export function timeAllowance(reason: string): <T>(work: () => T) => T {
  let left = 2 * limits.patternMilliseconds;
  let failure: UnreadableFile | undefined;
  return (work) => {
    if (left < 0) failure ??= new OutOfTime(reason);
    if (failure) throw failure;
    const start = performance.now();
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfTime) failure = error;
      throw error;
    } finally {
      left += millisecondsPerCall - (performance.now() - start);
    }
  };
}

/** The bound is generous, so this is well within the time limit. */
const untimedSteps = 200_000_000;
const longestUntimedPattern = 2000;

/** For a pattern from a repository, which may backtrack without end. `written` is how its author wrote it. */
export function guardedTest(pattern: RegExp, written: string): TextTest {
  const limited = timeLimit(`the pattern ${written} took too long to match`);
  const isShortAt: boolean[] = [];
  // V8 ends the whole process if it runs out of stack while it compiles a regex.
  const isTooDeep = groupDepth(pattern.source) > limits.configDepth;
  return (text) => {
    if (isTooDeep) throw new UnreadableFile(`the pattern ${written} is nested too deeply`);
    // Lengths are rounded up, so that few bounds are worked out.
    const size = Math.ceil(Math.log2(text.length + 16) * 2);
    isShortAt[size] ??=
      pattern.source.length <= longestUntimedPattern && mostSteps(pattern, 2 ** (size / 2)) <= untimedSteps;
    return limited(() => pattern.test(text), isShortAt[size]);
  };
}

/** A repository's glob. Even compiling one can take long. */
export function guardedGlob(glob: string, written = glob, nocase = false): TextTest {
  const compile = () => picomatch.makeRe(glob, { dot: true, nocase, windows: false });
  const isShort = glob.length <= 200;
  return guardedTest(timeLimit(`the pattern ${written} took too long to compile`)(compile, isShort), written);
}
