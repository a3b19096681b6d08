import type { Sides } from '../inventory/affected.js';
import type { Snapshot } from '../inventory/snapshot.js';
import { escapeRegExp } from '../model/regexp.js';
import type { Problem } from '../model/test.js';
import { compareText, folderOf, isWithin, nameOf } from '../source/paths.js';
import type { Node } from '../syntax/nodes.js';
import { countOf, coverage } from './similarity.js';
import { identityOf, type Subject } from './subject.js';

/**
 * Why a test that one side lacks may be there after all; undefined if it is really absent.
 * `changed` holds the paths that differ between the sides.
 */
export async function doubtAbout(
  subject: Subject,
  side: Snapshot,
  other: Snapshot,
  changed: string[],
): Promise<Problem | undefined> {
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
  return damagedSupport(subject, side, other, changed);
}

/** Why a test that the head lacks may run after all: its title and most of its code are now given to a function that isn't known. */
export async function unknownDefiner({ test, written }: Subject, { base, head }: Sides): Promise<Problem | undefined> {
  const { file } = test.source;
  const [language, text = ''] = [head.languageOf(file), await head.peek(file)];
  if (!language || test.unnamed || !text.includes(test.name)) return undefined;
  const call = new RegExp(`^[ \\t]*([\\w.]+)[( ]\\s*["'\`]${escapeRegExp(test.name)}["'\`]`, 'gm');
  const old = (await base.peek(file)) ?? '';
  const known = new Set([...old.matchAll(call)].map(([, callee]) => callee));
  const ownFunction = /\w+/.exec(old.slice(test.source.whole[0]))?.[0];
  const words = countOf(written.match(/\w{3,}/g) ?? []);
  for (const { 0: heading, 1: callee = '', index } of text.matchAll(call)) {
    const end = index + heading.length;
    if (known.has(callee) || callee.split('.')[0] === ownFunction || definesNoTest.test(callee)) continue;
    if (coverage(words, new Set(text.slice(end, end + 2 * written.length + 100).match(/\w+/g))) < 0.5) continue;
    const isCode = (root: Node) => !root.descendantForIndex(end - 1, end)?.type.endsWith('comment');
    if (await head.withSyntax(language, file, isCode))
      return { file, reason: `tests are now given to "${callee}", which isn't known to run them` };
  }
  return undefined;
}

const definesNoTest = /^[x_]|skip|todo|pending|ignore|disable|noop|describe|context|suite/i;

/** A test whose own files are untouched goes missing through a config or a file that it needs, which may just be broken. */
async function damagedSupport(
  { file, framework, test }: Subject,
  side: Snapshot,
  other: Snapshot,
  changed: string[],
): Promise<Problem | undefined> {
  for (const path of new Set([file, test.source.file])) {
    if ((await side.peek(path)) !== (await other.peek(path))) return undefined;
  }
  const config = side.frameworks.find(({ name }) => name === framework)?.config;
  const configs = changed.filter((path) => isWithin(folderOf(path), file) && config?.watches(path));
  for (const path of [...configs, ...(test.needs ?? [])]) {
    const reason = side.failureOf(path);
    if (reason) return { file: path, reason };
    // The grammar may stumble over valid code, but then on both sides.
    if ((await side.brokenText(path)).length > (await other.brokenText(path)).length)
      return { file: path, reason: `a syntax error hides the test "${test.name}"` };
  }
  return undefined;
}

/** The tests that leave subtests to a helper in another file, and don't among the `others`. */
export function delegatingIn(subjects: Subject[], others: Subject[]): Subject[] {
  const delegates = ({ test }: Subject) => test.subtestHelpers !== undefined;
  const alike = new Set(others.filter(delegates).map(identityOf));
  return subjects.filter((subject) => delegates(subject) && !alike.has(identityOf(subject)));
}

/** Whether a subtest that one side lacks may be run there by a helper of one of the `delegating` tests. */
export async function isOutOfSight({ file, test }: Subject, delegating: Subject[], side: Snapshot): Promise<boolean> {
  const parents = delegating.filter(
    (other) => other.test.name === test.suite[0] && folderOf(other.file) === folderOf(file),
  );
  for (const path of parents.flatMap((parent) => [parent.file, ...(parent.test.subtestHelpers ?? [])])) {
    const text = (await side.peek(path)) ?? '';
    if (test.isComputed || text.includes(`"${test.name}"`)) return true;
  }
  return false;
}

/** The problems that this change has to do with: those in files that it touches, or that hide its tests. */
export function problemsOf({ head }: Sides, changed: string[], doubts: Problem[]): Problem[] {
  const touched = new Set(changed);
  const all = [...head.problems().filter(({ file }) => touched.has(file)), ...doubts];
  const unique = new Map(all.map((problem) => [`${problem.file}\0${problem.reason}`, problem]));
  return [...unique.values()].sort((a, b) => compareText(a.file, b.file));
}
