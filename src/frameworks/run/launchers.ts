import type { Project } from '../../languages/language.js';
import { folderOf, foldersAbove, joinPath, nameOf } from '../../source/paths.js';
import { nearestFile, programPath } from './locate.js';

/** The words that start an installed program in a folder, by way of the project's package manager. */
type Launch = (program: string, folder: string, project: Project) => Promise<string[]>;

/** None of these downloads a program that is missing. */
const nodeManagers: Record<string, string[]> = {
  npm: ['npm', 'exec', '--no', '--'],
  pnpm: ['pnpm', 'exec'],
  yarn: ['yarn', 'run'],
  bun: ['bun', 'run'],
};

const nodeLockfiles = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'pnpm-workspace.yaml': 'pnpm',
};

const pythonManagers: Record<string, string> = {
  'uv.lock': 'uv',
  'poetry.lock': 'poetry',
  'pdm.lock': 'pdm',
  Pipfile: 'pipenv',
};

/** Stands for any file directly in a folder. */
const inside = (folder: string) => joinPath(folder, '*');

async function nodeManagerOf(folder: string, project: Project): Promise<string> {
  for (const current of foldersAbove(inside(folder))) {
    const { files } = await project.folder(current);
    const manifest = await project.peek(joinPath(current, 'package.json'));
    const declared = /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)[@"]/.exec(manifest ?? '')?.[1];
    const manager = declared ?? Object.entries(nodeLockfiles).find(([name]) => files.includes(name))?.[1];
    if (manager) return manager;
  }
  return 'npm';
}

/** From version 2 on, Yarn shows a workspace only the programs that it depends on itself. */
async function isOnlyAtYarnRoot(program: string, folder: string, project: Project): Promise<boolean> {
  const settings = await nearestFile(inside(folder), ['.yarnrc.yml'], project);
  if (settings === undefined || folderOf(settings) === folder) return false;
  const manifest = (await project.peek(joinPath(folder, 'package.json'))) ?? '';
  const dependencies = manifest.match(/"\w*[dD]ependencies"\s*:\s*\{[^}]*/g) ?? [];
  return !dependencies.some((group) => group.includes(`"${program}"`) || group.includes(`"@${program}/test"`));
}

export async function pythonCommand(folder: string, project: Project): Promise<string[]> {
  const lockfile = await nearestFile(inside(folder), Object.keys(pythonManagers), project);
  const manager = lockfile && pythonManagers[nameOf(lockfile)];
  return manager ? [manager, 'run', 'python'] : ['python3'];
}

export const launchers = {
  async node(program, folder, project) {
    const manager = await nodeManagerOf(folder, project);
    // pnpm's and Yarn's own ways to start a program go to the package's folder first.
    const staysHere = manager === 'npm' || (await project.has(joinPath(folder, 'package.json')));
    const launch = nodeManagers[staysHere ? manager : 'npm'] ?? [];
    const isHoisted = launch[0] === 'yarn' && (await isOnlyAtYarnRoot(program, folder, project));
    return [...launch, ...(isHoisted ? ['--top-level'] : []), program];
  },
  /** As a module, so that the folder is on the import path. */
  python: async (program, folder, project) => [...(await pythonCommand(folder, project)), '-m', program],
  async bundler(program, folder, project) {
    const gemfile = await nearestFile(inside(folder), ['Gemfile', 'gems.rb'], project);
    return gemfile ? ['bundle', 'exec', program] : [program];
  },
  async composer(program, folder, project) {
    const manifest = await nearestFile(inside(folder), ['composer.json'], project);
    if (!manifest) return [program];
    const root = (await nearestFile(inside(folder), ['composer.lock'], project)) ?? manifest;
    const text = (await project.peek(root.replace(/lock$/, 'json'))) ?? '';
    const setting = (name: string) => new RegExp(`"${name}"\\s*:\\s*"([\\w./-]+)"`).exec(text)?.[1];
    const programs = setting('bin-dir') ?? `${setting('vendor-dir') ?? 'vendor'}/bin`;
    return [programPath(folder, joinPath(folderOf(root), programs, program))];
  },
} satisfies Record<string, Launch>;

export type LauncherName = keyof typeof launchers;
