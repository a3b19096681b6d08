import { affectedPaths, type Sides } from '../inventory/affected.js';
import type { OnProgress } from '../inventory/inventory.js';
import { type Change, changeKinds } from '../model/review.js';
import type { Problem } from '../model/test.js';
import { compareText } from '../source/paths.js';
import { readBodies } from './bodies.js';
import { type Pair, pairTests, pairUntouched } from './pairing.js';
import { type Fact, focusFact, runs, statusFacts } from './status.js';
import { groupBy, locate, nameOf, readSubjects, type Subject, suiteOf } from './subject.js';
import { doubtAbout, problemsOf } from './unknown.js';

export interface Comparison {
  changes: Change[];
  problems: Problem[];
}

/** Compares the tests of two trees that differ at most in the `changed` paths. */
export async function compare(sides: Sides, changed: string[], onProgress?: OnProgress): Promise<Comparison> {
  const { base, head } = sides;
  const paths = await affectedPaths(changed, sides);
  const [before, after] = await Promise.all([readSubjects(paths, base), readSubjects(paths, head, onProgress)]);
  const untouched = pairUntouched(before, after);
  const [bodiesBefore, bodiesAfter] = await Promise.all([
    readBodies(untouched.before, base),
    readBodies(untouched.after, head),
  ]);
  const pairing = pairTests(bodiesBefore, bodiesAfter, { before, after });

  const focusOf = focusReader(after, sides);
  const changes = [
    ...untouched.pairs.map((pair) =>
      changeOf(pair, [...statusFacts(pair.before.test, pair.after.test), ...focusOf(pair)]),
    ),
    ...pairing.pairs.map((pair) =>
      changeOf(pair, [...identityFacts(pair), ...statusFacts(pair.before.test, pair.after.test), ...focusOf(pair)]),
    ),
  ];
  const doubts: Problem[] = [];
  for (const subject of pairing.before) {
    const doubt = await doubtAbout(subject, head, changed);
    if (doubt) doubts.push(doubt);
    else changes.push(changeOf({ before: subject }, [{ kind: 'removed' }]));
  }
  for (const subject of pairing.after) {
    const focus = focusOf({ after: subject });
    const doubt = focus.length === 0 && (await doubtAbout(subject, base, changed));
    if (doubt) doubts.push({ ...doubt, reason: `at the base, ${doubt.reason}` });
    else changes.push(changeOf({ after: subject }, [{ kind: 'added' }, ...focus]));
  }
  return {
    changes: changes.filter(({ kinds }) => kinds.length > 0).sort(bySource),
    problems: problemsOf(sides, changed, doubts),
  };
}

function identityFacts({ before, after }: Pair): Fact[] {
  const facts: Fact[] = [];
  if (nameOf(before) !== nameOf(after)) facts.push({ kind: 'renamed' });
  if (before.file !== after.file || suiteOf(before) !== suiteOf(after)) facts.push({ kind: 'moved' });
  if (before.body.fingerprint !== after.body.fingerprint) facts.push({ kind: 'edited' });
  return facts;
}

function focusReader(all: Subject[], { head }: Sides): (pair: { before?: Subject; after: Subject }) => Fact[] {
  const stopped = groupBy(
    all.filter(({ test }) => runs(test) && test.status !== 'focused'),
    ({ file }) => file,
  );
  return ({ before, after }) => {
    if (after.test.status !== 'focused' || before?.test.status === 'focused') return [];
    const stops = head.frameworks.find(({ name }) => name === after.framework)?.focusStops ?? 'file';
    return [focusFact(stopped.get(after.file)?.length ?? 0, stops)];
  };
}

function changeOf({ before, after }: Partial<Pair<Subject>>, facts: Fact[]): Change {
  return {
    kinds: changeKinds.filter((kind) => facts.some((fact) => fact.kind === kind)),
    before: before ? locate(before) : null,
    after: after ? locate(after) : null,
    reasons: facts.flatMap((fact) => fact.reason ?? []),
  };
}

function bySource(a: Change, b: Change): number {
  const [x, y] = [a.after ?? a.before, b.after ?? b.before];
  if (!x || !y) return 0;
  return compareText(x.file, y.file) || x.line - y.line || compareText(x.name, y.name);
}
