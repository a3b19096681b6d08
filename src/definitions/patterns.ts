import picomatch from 'picomatch';
import { guardedTest, type TextTest, timeLimit } from '../frameworks/patterns.js';

/** The file and line of a definition's entry, for naming a pattern that runs away. */
export type PlaceOf = (...path: PropertyKey[]) => string;

/** `^` and `$` match at each line. */
export function patternTest(written: string, place: string): TextTest {
  return guardedTest(new RegExp(written, 'm'), `${written} (${place})`);
}

export function globsTest(globs: string[], place: string): TextTest {
  const limited = timeLimit(`the globs ${globs.join(', ')} (${place}) took too long to match`);
  let test: TextTest | undefined;
  return (path) =>
    limited(() => {
      test ??= picomatch(globs, { dot: true, windows: false });
      return test(path);
    });
}
