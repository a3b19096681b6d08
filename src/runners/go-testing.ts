import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { projectPath, run } from './process.js';
import type { ListedTest, Runner } from './runner.js';

/** A line of `go test -json`. */
interface TestEvent {
  Action: string;
  Package?: string;
  Test?: string;
  Output?: string;
}

const install = 'Install Go.';
const packageFormat =
  '{{.ImportPath}}\t{{.Dir}}{{range .TestGoFiles}}\t{{.}}{{end}}{{range .XTestGoFiles}}\t{{.}}{{end}}';

/** `args` are packages and build flags, such as `-tags=integration ./store/...`. */
export const goTesting: Runner = {
  framework: 'go-testing',
  async version(dir) {
    const { stdout } = await run('go', ['env', 'GOVERSION'], { cwd: dir, install });
    return stdout.trim().replace(/^go/, 'go ');
  },
  async list(dir, { args = [], runBodies = false } = {}) {
    const selection = args.every((arg) => arg.startsWith('-')) ? [...args, './...'] : args;
    const go = async (command: string[], accept = [0]) =>
      (await run('go', [...command, ...selection], { cwd: dir, install, accept, label: `go ${command[0]}` })).stdout;
    const files = await filesOfTests(dir, await go(['list', '-f', packageFormat]));
    const listing = await go(['test', '-vet=off', '-json', '-list=.']);
    const results = runBodies ? await go(['test', '-vet=off', '-json', '-count=1'], [0, 1]) : '';
    return listedTests(listing, results, files);
  },
  canList: ({ suite }) => suite.length === 0,
};

/** Go doesn't say where a test is, but a name is unique in its package. The keys are `package name`. */
async function filesOfTests(dir: string, packages: string): Promise<Map<string, string[]>> {
  const files = new Map<string, string[]>();
  for (const line of packages.trim().split(/\r?\n/)) {
    const [name, folder = '', ...names] = line.split('\t');
    for (const path of names.map((file) => join(folder, file))) {
      const code = (await readFile(path, 'utf8')).replace(
        /\/\/.*|\/\*[\s\S]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)+'|`[^`]*`/g,
        '',
      );
      for (const [, test] of code.matchAll(/^func\s+([\p{L}\p{N}_]+)/gmu)) {
        files.set(`${name} ${test}`, [...(files.get(`${name} ${test}`) ?? []), projectPath(dir, path)]);
      }
    }
  }
  return files;
}

/** Reads the events of `go test -list` and of a run, which may be empty. */
export function listedTests(listing: string, results: string, files: Map<string, string[]>): ListedTest[] {
  const outcomes = new Map(
    eventsIn(results)
      .filter(({ Action }) => ['pass', 'fail', 'skip'].includes(Action))
      .map((event) => [`${event.Package} ${event.Test}`, event.Action === 'skip']),
  );
  const keys = eventsIn(listing).map((event) => `${event.Package} ${event.Output?.trim()}`);
  // The internal and the external test package of one folder may use the same name.
  return [...new Set(keys)].flatMap((key) => {
    const name = key.slice(key.indexOf(' ') + 1);
    const homes = name.startsWith('Benchmark') ? [] : (files.get(key) ?? []);
    return homes.map((file) => ({ file, suite: '', name, skipped: outcomes.get(key) }));
  });
}

export function eventsIn(output: string): TestEvent[] {
  return output.split(/\r?\n/).flatMap((line) => (line.startsWith('{') ? [JSON.parse(line)] : []));
}
