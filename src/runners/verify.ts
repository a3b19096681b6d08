import { join } from 'node:path';
import { frameworksFor } from '../engine/frameworks.js';
import type { EngineOptions } from '../engine/options.js';
import { examine } from '../inventory/examine.js';
import { takeInventory } from '../inventory/inventory.js';
import { Snapshot } from '../inventory/snapshot.js';
import { RollcallError } from '../model/errors.js';
import { gather } from '../model/groups.js';
import type { Inventory, TestFile } from '../model/inventory.js';
import type { LocatedTest } from '../model/test.js';
import type { Discrepancy, RunnerOutcome, Verification } from '../model/verification.js';
import { openTree } from '../source/open.js';
import { joinPath } from '../source/paths.js';
import { compareWithRunner, type Difference, describeDifference } from './compare.js';
import { type Listing, listings } from './registry.js';
import type { ListedTest, Runner } from './runner.js';

export interface VerifyOptions extends EngineOptions {
  /** The frameworks to check; by default all that have a runner. */
  frameworks?: string[];
  /** Called before a runner is started. */
  onStart?: (framework: string, cwd: string) => void;
}

type Job = Listing & { files: TestFile[] };

/** Compares a folder's inventory with what its own runners list. This executes the project's code. */
export async function verify(dir: string, options: VerifyOptions = {}): Promise<Verification> {
  const { inventory, jobs } = await prepare(dir, options);
  const runs: RunnerOutcome[] = [];
  const listed = new Map<string, ListedTest[]>();
  const askedOf = new Map<string, Runner>();
  for (const job of jobs) {
    // A runner at the top of a workspace may have listed its packages too.
    if (!job.files.every(({ path }) => listed.has(path))) {
      const { outcome, tests } = await ask(dir, job, options);
      runs.push(outcome);
      if (!tests) continue;
      for (const [file, own] of gather(tests, ({ file }) => file)) if (!listed.has(file)) listed.set(file, own);
    }
    for (const { path, framework } of job.files) askedOf.set(`${framework} ${path}`, job.runner);
  }
  // A runner has no word on a test that this machine's platform or flags leave out.
  const isExpected = (test: LocatedTest) => {
    const runner = askedOf.get(`${test.framework} ${test.file}`);
    return runner !== undefined && test.status !== 'conditional' && (runner.canList?.(test) ?? true);
  };
  const { matched, differences } = compareWithRunner([...listed.values()].flat(), inventory, isExpected);
  const judged = [
    ...matched,
    ...differences.flatMap((difference) => (difference.kind === 'extra' ? difference.test : [])),
  ];
  return {
    schemaVersion: 1,
    runs,
    matched: matched.length,
    differences: differences.map(discrepancyOf),
    unchecked: uncheckedIn(inventory, judged),
    problems: inventory.problems,
  };
}

async function prepare(dir: string, options: VerifyOptions): Promise<{ inventory: Inventory; jobs: Job[] }> {
  const { frameworks = [...listings.keys()] } = options;
  const known = `verify can check ${[...listings.keys()].join(', ')}`;
  const unknown = frameworks.find((name) => !listings.has(name));
  if (unknown !== undefined) throw new RollcallError('bad-input', `No runner is known for "${unknown}": ${known}.`);
  const { tree, top, close } = await openTree(dir);
  try {
    if (tree.commit !== null)
      throw new RollcallError('bad-input', `${dir} is a bare repository. A runner needs a work tree.`);
    const { registry, problems } = await frameworksFor(tree, options, top);
    const snapshot = new Snapshot(tree, registry);
    const inventory = await takeInventory(snapshot);
    const files = inventory.files.filter(({ framework }) => frameworks.includes(framework));
    const jobs = await jobsFor(files, snapshot);
    if (jobs.length === 0) throw new RollcallError('bad-input', `${dir} has no tests to check: ${known}.`);
    return { inventory: { ...inventory, problems: [...problems, ...inventory.problems] }, jobs };
  } finally {
    await close();
  }
}

/** Outermost folders first. */
async function jobsFor(files: TestFile[], snapshot: Snapshot): Promise<Job[]> {
  const found: { file: TestFile; listing: Listing }[] = [];
  for (const file of files) {
    const claim = (await examine(file.path, snapshot)).claims.find(({ framework }) => framework === file.framework);
    const listing = await listings.get(file.framework)?.(file.path, claim?.collection?.scope, snapshot);
    if (listing) found.push({ file, listing });
  }
  return gather(found, ({ listing }) => listing)
    .map(([listing, group]) => ({ ...listing, files: group.map(({ file }) => file) }))
    .sort((a, b) => a.folder.length - b.folder.length);
}

async function ask(dir: string, { runner, folder, args, env }: Job, { onStart }: VerifyOptions) {
  const start = { framework: runner.framework, cwd: folder || '.' };
  onStart?.(start.framework, start.cwd);
  try {
    const version = await runner.version(join(dir, folder));
    const tests = await runner.list(join(dir, folder), { args, env });
    return {
      outcome: { ...start, version },
      tests: tests.map((test) => ({ ...test, file: joinPath(folder, test.file) })),
    };
  } catch (error) {
    if (!(error instanceof RollcallError)) throw error;
    const code = error.code === 'runner-missing' ? error.code : ('runner-failed' as const);
    return { outcome: { ...start, error: { code, message: error.message } } };
  }
}

function discrepancyOf(difference: Difference): Discrepancy {
  const { file, line = null } = difference.kind === 'missing' ? difference.listed : difference.test;
  return { kind: difference.kind, file, line, message: describeDifference(difference) };
}

function uncheckedIn({ files }: Inventory, judged: LocatedTest[]): Record<string, number> {
  const counts = new Map<string, number>();
  const add = (framework: string, tests: number) => counts.set(framework, (counts.get(framework) ?? 0) + tests);
  for (const { framework, tests } of files) add(framework, tests.filter(({ status }) => status !== 'excluded').length);
  for (const { framework } of judged) add(framework, -1);
  return Object.fromEntries([...counts].filter(([, tests]) => tests > 0));
}
