import type { Project } from '../../../languages/language.js';
import { gather } from '../../../model/groups.js';
import { folderOf, nameOf, relativeTo } from '../../../source/paths.js';
import type { Run, ScriptConfig } from '../../javascript/config/runs.js';
import { isResolved } from '../../javascript/config/scripts.js';
import { launchers } from '../launchers.js';
import { nearestFile, pathArgument } from '../locate.js';
import type { ChosenFile } from '../planner.js';

/** What it takes to start a JavaScript runner in the way that a project's scripts do. */
export interface ScriptRunner {
  program: string;
  config: ScriptConfig;
  /** The flag that names a config. */
  configFlag?: string;
  /** A script's flags that loading the tests may depend on, without dashes. Reporters, coverage and watching are not. */
  kept: { valued?: RegExp; plain?: RegExp };
}

export interface Start {
  folder: string;
  /** The `NAME=value` words of the script. */
  variables: string[];
  /** The script's words up to the runner's arguments, without those. */
  lead: string[];
  flags: string[];
  /** Absent where the project has neither a config nor a script for the runner. */
  run?: Run;
}

/** Where and how the runner is started for a file. */
export async function startFor(path: string, runner: ScriptRunner, project: Project): Promise<Start> {
  const run = await runner.config.runFor(path, project);
  const folder = run?.folder ?? folderOf((await nearestFile(path, ['package.json'], project)) ?? '');
  const { lead = [], args = [] } = run?.script ?? {};
  const flags = keptFlags(args, runner);
  if (run?.isAlternative && runner.configFlag)
    flags.push(`${runner.configFlag}=${pathArgument(folder, run.origin.file)}`);
  const isVariable = (word: string) => /^\w+=/.test(word);
  const variables = lead.filter((word) => isVariable(word) && isResolved(word));
  return { folder, variables, lead: lead.filter((word) => !isVariable(word)), flags, run };
}

function keptFlags(args: string[], { kept }: ScriptRunner): string[] {
  return args.flatMap((word, index) => {
    const [, name = '', attached] = /^--?([^=]+)(=.*)?$/s.exec(word) ?? [];
    const isValued = kept.valued?.test(name) === true;
    if (!isValued && !kept.plain?.test(name)) return [];
    const value = isValued && !attached ? args.slice(index + 1, index + 2) : [];
    // With `=`, a flag that takes several values can't swallow the files.
    const words = word.startsWith('--') ? [[word, ...value].join('=')] : [word, ...value];
    return words.every(isResolved) ? words : [];
  });
}

/** The words that start the runner, up to its arguments. */
export async function launchOf({ folder, variables, lead }: Start, program: string, project: Project) {
  const viaManager = (name: string) => launchers.node(name, folder, project);
  const node = lead.indexOf('node');
  const last = nameOf(lead.at(-1) ?? '');
  // Such as `node --experimental-vm-modules node_modules/jest/bin/jest.js`, or `ts-mocha`.
  const isByPath = node >= 0 && lead.every(isResolved) && lead.at(-1)?.includes('/');
  const own = isByPath ? lead.slice(node) : program === 'node' ? [program] : undefined;
  const name = last.endsWith(`-${program}`) ? last : program;
  if (variables.length === 0) return own ?? viaManager(name);
  // A script that sets variables without cross-env needs a POSIX system already.
  return lead.includes('cross-env')
    ? [...(await viaManager('cross-env')), ...variables, ...(own ?? [name])]
    : ['env', ...variables, ...(own ?? (await viaManager(name)))];
}

/** The files that one way of starting the runner serves. */
export async function byStart(files: ChosenFile[], runner: ScriptRunner, project: Project) {
  const started = await Promise.all(
    files.map(async (file) => ({ file, ...(await startFor(file.path, runner, project)) })),
  );
  const groups = gather(started, ({ folder, variables, lead, flags }) => [folder, variables, lead, flags]);
  return groups.flatMap(([, group]) =>
    group.slice(0, 1).map((start): [Start, ChosenFile[]] => [start, group.map(({ file }) => file)]),
  );
}

/** Whether some of the tests are there for other files to call, so that running this file may not run them. */
export function isBorrowed({ chosen }: ChosenFile): boolean {
  return chosen.some(({ shared }) => shared);
}

/** The other files below `folder` that a runner finds too when it looks for a piece of a path. */
export async function lookalikesOf(paths: string[], folder: string, project: Project): Promise<string[]> {
  const below = (path: string) => relativeTo(folder, path).toLowerCase();
  const scripts = await project.memo(`script paths ${folder}`, async () =>
    (await project.paths(folder))
      .filter((path) => /\.[cm]?[jt]sx?$/.test(path))
      .map((path) => ({ path, text: below(path) })),
  );
  const pieces = paths.map(below);
  const found = scripts.filter(({ text }) => pieces.some((piece) => text.includes(piece)));
  return found.map(({ path }) => path).filter((path) => !paths.includes(path));
}

/** A glob for one path. Runners escape in different ways, so a special character becomes `?`. */
export function globFor(path: string): string {
  return path.replace(/[*[\]{}()!+@,|\\]/g, '?');
}
