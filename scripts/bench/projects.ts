import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import type { Inventory } from '../../src/model/inventory.js';
import { wasmPath } from '../../src/syntax/grammars.js';
import { type Bench, type Command, git, median, type Row } from './measure.js';

const projects = [
  { name: 'apache/commons-lang', commit: 'df5245a79364b7e117d00962829a303086c7e5d5', grammar: 'java' },
  { name: 'vuejs/core', commit: 'a2b40db9a83b36ed9da3a16403cf8f040262d73f', grammar: 'typescript' },
  { name: 'sqlalchemy/sqlalchemy', commit: 'c8a6d9ebe467be7cfee50b6342ee6803074aabab', grammar: 'python' },
] as const;

/** An ordinary commit is the median one among this many of the latest that touch a test file. */
const sampledCommits = 11;
const peer = 'check-tests@0.21.0';

export async function* benchProjects(bench: Bench, repos: string): AsyncGenerator<Row> {
  const floor = join(bench.scratch, 'floor.mjs');
  await build({
    entryPoints: ['scripts/bench/floor.ts'],
    outfile: floor,
    bundle: true,
    format: 'esm',
    platform: 'node',
  });
  for (const { name, commit, grammar } of projects) {
    const home = join(repos, name.replace('/', '+'));
    const dir = [join(home, 'repo'), home].find(existsSync);
    if (!dir) throw new Error(`Clone ${name} into ${home}.`);
    const scanOf = (rev: string, ...flags: string[]) => bench.cli('scan', dir, '--rev', rev, ...flags);
    const { files }: Inventory = JSON.parse(bench.output(scanOf(commit, '--no-cache')));
    const paths = [...new Set(files.map(({ path }) => path))];
    const commits = git(dir, ['log', '--no-merges', `-${sampledCommits}`, '--format=%H', commit, '--', ...paths])
      .trim()
      .split('\n');
    yield* diffRows(bench, name, dir, commits);

    const copy = copyOut(dir, commit, paths, join(bench.scratch, grammar));
    const parsing: Command = { args: [floor, wasmPath('runtime'), wasmPath(grammar), 'list'], cwd: copy };
    const emptyCache = () => rmSync(bench.cacheFolder, { recursive: true, force: true });
    const earlierCache = `${bench.cacheFolder}-earlier`;
    bench.output({ ...scanOf(`${commit}~1`), before: emptyCache });
    cpSync(bench.cacheFolder, earlierCache, { recursive: true });
    const restoreCache = () => {
      emptyCache();
      cpSync(earlierCache, bench.cacheFolder, { recursive: true });
    };
    const [parsed, cold, filling, next, warm] = bench.measure(
      parsing,
      scanOf(commit, '--no-cache'),
      { ...scanOf(commit), before: emptyCache },
      { ...scanOf(commit), before: restoreCache },
      scanOf(commit),
    );
    yield { work: `${name}: cold \`scan\``, measured: cold, against: 'the floor', baseline: parsed, target: 1 };
    yield { work: `${name}: \`scan\` that fills the cache`, measured: filling, against: 'cold', baseline: cold };
    yield { work: `${name}: warm \`scan\``, measured: warm, against: 'cold', baseline: cold, target: 0.3 };
    yield {
      work: `${name}: \`scan\` with the previous commit's cache`,
      measured: next,
      against: 'cold',
      baseline: cold,
    };
    if (grammar === 'typescript') {
      const [ours, theirs] = bench.measure(scanOf(commit, '--no-cache'), peerCommand(bench, copy));
      yield { work: `${name}: cold \`scan\``, measured: ours, against: peer, baseline: theirs, target: 0.25 };
    }
    rmSync(earlierCache, { recursive: true });
  }
}

function* diffRows(bench: Bench, name: string, dir: string, commits: string[]): Generator<Row> {
  const diffs = commits.map((commit) =>
    bench.cli('diff', dir, '--base', `${commit}~1`, '--head', commit, '--no-cache'),
  );
  const [baseline, ...all] = bench.measure({ args: ['-e', '0'] }, ...diffs);
  const times = all.map(({ milliseconds }) => milliseconds);
  for (const [which, time, target] of [
    ['median', median(times), 5],
    ['slowest', Math.max(...times), undefined],
  ] as const) {
    const measured = all[times.indexOf(time)];
    if (measured)
      yield {
        work: `${name}: \`diff\`, the ${which} of ${commits.length} commits`,
        measured,
        against: '`node -e 0`',
        baseline,
        target,
      };
  }
}

/** The baselines read plain files, and only those that have tests. */
function copyOut(dir: string, commit: string, paths: string[], folder: string): string {
  for (const path of paths) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), git(dir, ['cat-file', 'blob', `${commit}:${path}`]));
  }
  writeFileSync(join(folder, 'list'), paths.join('\n'));
  return folder;
}

/** Without a key in its environment, check-tests only prints its list. */
function peerCommand({ scratch }: Bench, cwd: string): Command {
  execSync(`npm install --silent --ignore-scripts --prefix . ${peer}`, { cwd: scratch });
  return { args: [join(scratch, 'node_modules/check-tests/bin/check.js'), 'jest', '**/*.ts', '--typescript'], cwd };
}
