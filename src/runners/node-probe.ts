import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { projectPath, type RunOptions, run, withTempFolder } from './process.js';
import type { ListedTest } from './runner.js';

/** A script that a JavaScript runner loads, to tell what its own reports leave out. */
export interface Probe extends Omit<RunOptions, 'cwd'> {
  /** CommonJS. It calls `report` with a `ProbedTest` for each case, and may use `lineIn(stack, file)`. */
  source: string;
  /** Node's arguments, given the script's path. */
  args(script: string): string[];
}

interface ProbedTest extends ListedTest {
  /** The runner's project, if it has several. */
  project?: string;
}

const prelude = String.raw`
function report(test) {
  require('node:fs').appendFileSync(require('node:path').join(__dirname, 'tests.jsonl'), JSON.stringify(test) + '\n');
}
function lineIn(stack, file) {
  const spellings = [file + ':', require('node:url').pathToFileURL(file).href + ':'];
  for (const frame of stack.split('\n')) {
    const spelling = spellings.find((text) => frame.includes(text));
    if (spelling) return Number.parseInt(frame.slice(frame.indexOf(spelling) + spelling.length), 10);
  }
}
`;

export function listWithProbe(dir: string, { source, args, ...options }: Probe): Promise<ListedTest[]> {
  return withTempFolder(async (folder) => {
    const script = join(folder, 'probe.cjs');
    const output = join(folder, 'tests.jsonl');
    await Promise.all([writeFile(script, prelude + source), writeFile(output, '')]);
    await run(process.execPath, args(script), { ...options, cwd: dir });
    const lines = (await readFile(output, 'utf8')).split('\n').filter(Boolean);
    const tests = mergeProjects(lines.map((line): ProbedTest => JSON.parse(line)));
    return tests.map((test) => ({ ...test, file: projectPath(dir, test.file) }));
  });
}

/** A case that several projects run, say one for each browser, is one case, skipped only if all of them skip it. */
function mergeProjects(tests: ProbedTest[]): ListedTest[] {
  const repeats = new Map<string, number>();
  const merged = new Map<string, ListedTest>();
  for (const { project, ...test } of tests) {
    const identity = [test.file, test.line, test.suite, test.name];
    const inProject = JSON.stringify([project, identity]);
    const repeat = (repeats.get(inProject) ?? 0) + 1;
    repeats.set(inProject, repeat);
    const key = JSON.stringify([repeat, identity]);
    if (!merged.has(key) || merged.get(key)?.skipped) merged.set(key, test);
  }
  return [...merged.values()];
}
