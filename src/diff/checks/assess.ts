import type { Sides } from '../../inventory/affected.js';
import type { Fact, Outcome } from '../outcome.js';
import { runs } from '../status.js';
import { groupBy, type Subject } from '../subject.js';
import { type BothSurroundings, newWordsAround } from '../surroundings.js';
import { balanceOf, match, type Trial } from './balance.js';
import { type Check, isLive, soundsAsserting } from './check.js';
import { isInDoubt } from './doubt.js';
import { type FindHosts, type Host, indexHosts, inputsOf, isOffshoot, takesOver, wentWithItsWords } from './hosts.js';
import { lossesOf } from './judge.js';
import { type ReadTest, readChecks } from './read.js';
import { explainRemovals, type Scene } from './removal.js';
import { lostRows, stoppedRows, type Table } from './rows.js';
import { literalsOf, plain, withoutComments, wordsOf } from './text.js';

interface Context {
  before: Map<Subject, ReadTest>;
  after: Map<Subject, ReadTest>;
  surroundings: BothSurroundings;
  hosts: Map<Outcome, Host>;
  findHosts: FindHosts;
  /** The hosts by the file and suite path that they are in. */
  children: Map<string, Host[]>;
  byFile: Map<string, Host[]>;
}

/** Adds what the tests' checks show to these outcomes: which tests were weakened or merged, and which assert nothing. */
export async function assess(
  outcomes: Outcome[],
  tests: Pick<Scene, 'all' | 'changed'>,
  sides: Sides,
  surroundings: BothSurroundings,
): Promise<void> {
  const before = await readChecks(
    outcomes.flatMap((outcome) => outcome.before ?? []),
    sides.base,
  );
  const after = await readChecks(
    outcomes.flatMap((outcome) => outcome.after ?? []),
    sides.head,
  );
  const hosts = new Map(
    outcomes.flatMap((outcome) => hostOf(outcome, before, after, surroundings)).map((host) => [host.outcome, host]),
  );
  const running = [...hosts.values()].filter(
    ({ outcome }) => outcome.after && runs(outcome.after.test) && !isShadowing(outcome),
  );
  const children = groupBy(running, ({ file, outcome }) => [file, ...(outcome.after?.test.suite ?? [])].join('\0'));
  const byFile = groupBy(running, ({ file }) => file);
  const context = { before, after, surroundings, hosts, findHosts: indexHosts(running), children, byFile };
  for (const outcome of outcomes) {
    if (!outcome.after) continue;
    outcome.facts.push(...weakening(outcome, context));
    if (outcome.facts.length > 0 && assertsNothing(outcome.after, after.get(outcome.after)))
      outcome.assertsNothing = true;
  }
  explainRemovals(outcomes, {
    ...tests,
    readings: before,
    hosts: running,
    hostsOf: (check) => hostsOf(check, context),
    surroundings,
  });
}

/** A test that takes the name of an earlier one hides it: one of the two is lost, and nothing was merged. */
function isShadowing({ before, after }: Outcome): boolean {
  return after?.test.shadows !== undefined && before?.test.shadows === undefined;
}

function tableOf(subject: Subject | undefined, reading: ReadTest | undefined): Table {
  const rows = subject?.rows.length ? subject.rows : (reading?.rows ?? []);
  return { rows, cases: subject?.rows.length || !reading?.rows.length ? (subject?.test.cases ?? null) : 1 };
}

function hostOf(
  outcome: Outcome,
  before: Context['before'],
  after: Context['after'],
  surroundings: BothSurroundings,
): Host[] {
  const [was, is] = [outcome.before && before.get(outcome.before), outcome.after && after.get(outcome.after)];
  if (!outcome.after || !is) return [];
  const { rows } = tableOf(outcome.after, is);
  const newRows = match(tableOf(outcome.before, was).rows, rows, plain).after;
  const newCases = newCasesOf(
    outcome,
    Math.min(newRows.length, rows.length - tableOf(outcome.before, was).rows.length),
  );
  // The rows of a computed table are somewhere in what is new around the tests.
  if (outcome.after.test.cases === null) newRows.push(...newWordsAround(outcome.after.file, surroundings));
  const code = [...is.steps, ...is.checks.filter(isLive).map(({ written }) => written), ...rows, ...newRows];
  const words = new Set(wordsOf([...is.sources.map(withoutComments), ...code].join(' ')));
  return [
    {
      outcome,
      file: outcome.after.file,
      balance: balanceOf(was, is),
      words,
      newRowWords: new Set(wordsOf(newRows.join(' '))),
      checks: is.checks.filter(isLive),
      newCases,
    },
  ];
}

function newCasesOf({ before, after }: Outcome, newRows: number): number {
  const isNewlyComputed = after?.test.cases === null && before?.test.cases !== null && newRows <= 0;
  return isNewlyComputed ? Number.POSITIVE_INFINITY : Math.max(newRows, before ? 0 : 1);
}

function weakening(outcome: Outcome, context: Context): Fact[] {
  const { before: was, after: is } = outcome;
  const [before, after, host] = [
    was && context.before.get(was),
    is && context.after.get(is),
    context.hosts.get(outcome),
  ];
  // A test that has stopped running is told of as that, and one that never ran has nothing to lose.
  if (!was || !is || !before || !after || !host || !runs(was.test) || !runs(is.test) || after.isDamaged) return [];
  if (outcome.facts.some(({ kind }) => kind === 'disabled') || (after.hasFault && !before.hasFault)) return [];
  const subtests = context.children.get([is.file, ...is.test.suite, is.test.name].join('\0')) ?? [];
  if (subtests.some((subtest) => !subtest.outcome.before) && is.holes.length > was.holes.length) return [];
  const others = (words: string[]) => context.findHosts(words).filter((other) => other !== host);
  const isRenamed = outcome.facts.some(({ kind }) => kind === 'renamed');
  const siblings = isRenamed ? (context.children.get([is.file, ...is.test.suite].join('\0')) ?? []) : [];
  const hasMoved = (check: Check) =>
    isInHook(check, was, is, context) ||
    hostsOf(check, context).some((other) => other !== host) ||
    siblings.some((other) => isOffshoot(other, was, check)) ||
    wentWithItsWords(check, host, others);
  const rowHasMoved = (row: string) => {
    const literals = literalsOf(row);
    const isNewIn = ({ newRowWords, balance }: Host) => {
      const fresh = new Set(balance.gained.flatMap(inputsOf));
      return literals.every((word) => newRowWords.has(word) || fresh.has(word));
    };
    return others(literals).some(isNewIn);
  };
  // A test that is given parameters keeps the table of its loop.
  const keepsLoop = was.rows.length === 0 && before.rows.length > 0 && after.rows.length > 0;
  const [tableBefore, tableAfter] = [tableOf(was, before), tableOf(keepsLoop ? { ...is, rows: [] } : is, after)];
  const newRows =
    is.test.cases === null && was.test.cases !== null
      ? null
      : Math.max(0, tableAfter.rows.length - tableBefore.rows.length);
  const trial: Trial = { before, after, balance: host.balance, words: host.words, newRows, isRenamed, hasMoved };
  const losses = [
    ...lossesOf(trial),
    ...lostRows(tableBefore, tableAfter, trial, rowHasMoved),
    ...stoppedRows(was, is),
  ];
  const [first, ...more] = losses;
  if (!first) return [];
  const neighbours = (context.byFile.get(is.file) ?? []).filter((other) => other !== host);
  const isDoubtful = isInDoubt(losses, trial, neighbours);
  const reason = `Weakened: ${first.reason}${more.length > 0 ? `, and ${more.length} more` : ''}`;
  return [{ kind: 'weakened', reason, isDoubtful }];
}

function hostsOf(check: Check, { findHosts, surroundings }: Context): Host[] {
  const candidates = findHosts([...inputsOf(check), ...wordsOf(check.operands.join(' '))]).concat(
    findHosts(inputsOf(check)),
  );
  return candidates.filter((host) => takesOver(host, check, (word) => surroundings.head.words(host.file).has(word)));
}

const hook = /\b(?:after|before)(?:Each|All|Test)?\b|tear_?down|set_?up|fixture|Dispose|Cleanup|deinit/i;

function isInHook({ written, via }: Check, was: Subject, is: Subject, { surroundings }: Context): boolean {
  const [then, now] = [surroundings.base.text(was.test.source.file), surroundings.head.text(is.test.source.file)];
  if (via || then === now || !hook.test(now)) return false;
  return plain(now).split(plain(written)).length > plain(then).split(plain(written)).length;
}

function assertsNothing({ test, holes }: Subject, reading: ReadTest | undefined): boolean {
  if (!reading || reading.isDamaged || reading.hasFault || reading.isDemonstration || holes.length > 0 || !runs(test))
    return false;
  // Comparing two calls of one function can be a test of it, so only literals are certain to show nothing.
  const mayFail = (check: Check) => isLive(check) || check.operands.length > 1;
  if (reading.checks.some(mayFail) || reading.calls.some((call) => call.isStatement || soundsAsserting(call)))
    return false;
  return (
    test.source.body.length > 0 &&
    !/assert(?!\w{0,40}\W+true)|expect-error|\?[;.]/i.test(reading.checks.length > 0 ? '' : reading.sources.join())
  );
}
