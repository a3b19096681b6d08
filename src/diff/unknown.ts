import type { Sides } from '../inventory/affected.js';
import type { Snapshot } from '../inventory/snapshot.js';
import type { Problem } from '../model/test.js';
import { compareText, nameOf } from '../source/paths.js';
import type { Subject } from './subject.js';

/**
 * Why a test that one side lacks may be there after all; undefined if it is really absent.
 * `changed` holds the paths that differ between the sides.
 */
export async function doubtAbout(subject: Subject, side: Snapshot, changed: string[]): Promise<Problem | undefined> {
  const { file, test } = subject;
  const namesakes = (await side.has(file)) ? [] : changed.filter((path) => nameOf(path) === nameOf(file));
  for (const path of [file, test.source.file, ...(test.needs ?? []), ...namesakes]) {
    await side.peek(path);
    const reason = side.failureOf(path);
    if (reason) return { file: path, reason };
  }
  for (const path of new Set([test.source.file, file])) {
    if ((await side.brokenText(path)).some((text) => text.includes(test.name))) {
      return { file: path, reason: `a syntax error hides the test "${test.name}"` };
    }
  }
  return undefined;
}

/** The problems that this change has to do with: those in files that it touches, or that hide its tests. */
export function problemsOf({ head }: Sides, changed: string[], doubts: Problem[]): Problem[] {
  const touched = new Set(changed);
  const all = [...head.problems().filter(({ file }) => touched.has(file)), ...doubts];
  const unique = new Map(all.map((problem) => [`${problem.file}\0${problem.reason}`, problem]));
  return [...unique.values()].sort((a, b) => compareText(a.file, b.file));
}
