import type { Project } from '../../../languages/language.js';
import type { Place } from '../../../model/test.js';
import { folderOf, foldersAbove, joinPath } from '../../../source/paths.js';
import { type ConfigReader, type ConfigScope, collect } from '../../scope.js';
import { type Data, get, itemsIn, recordAt, stringIn, unknownAt } from './data.js';
import { isConfigFile, loadConfig } from './load.js';
import { type CommandSyntax, type Invocation, invocationsIn, ownTestScript } from './scripts.js';
import { locate } from './selection.js';

/** One way in which a project starts its runner. */
export interface Run {
  origin: Place;
  /** Where it is started. */
  folder: string;
  /** An empty record if there is no config. */
  config: Data;
  /** The folder of the config's file. */
  configFolder: string;
  flags: Data;
  /** The command that starts it, if one of package.json's scripts does. */
  script?: Invocation['script'];
  /** Its config is one that the runner has to be told of, and that no script names. */
  isAlternative?: boolean;
  project: Project;
}

/** Where one runner finds its config, and what a run of it collects. */
export interface RunnerConfig {
  /** The names that the runner looks for by itself, in its order. */
  files: RegExp[];
  /** Of those, the ones that count only if `isOurs` holds or the project is seen to use the runner. */
  shared?: { files: RegExp; isOurs(config: Data): boolean };
  /** Names such as `jest.e2e.config.js`, which are for a `--config` flag that may be given anywhere. */
  alternatives?: RegExp;
  packageKey?: string;
  /** Whether the runner looks for its config in the folders above, too. */
  searchesUpwards?: boolean;
  /** The dependency that, with nothing else, shows that the runner is used with its defaults. */
  dependency?: string;
  command: CommandSyntax;
  scopeOf(run: Run): ConfigScope | Promise<ConfigScope>;
}

export interface ScriptConfig extends ConfigReader, Pick<RunnerConfig, 'scopeOf'> {
  /** Of the nearest runs, the first that collects a file. */
  runFor(path: string, project: Project): Promise<Run | undefined>;
}

export function runnerConfig(runner: RunnerConfig): ScriptConfig {
  const read = async (folder: string, project: Project): Promise<ConfigScope[]> => {
    const runs = await runsIn(folder, runner, project);
    if (runs.length > 0 || folder === '') return Promise.all(runs.map((run) => runner.scopeOf(run)));
    const origin = ownTestScript(await manifestIn(folder, project));
    return origin ? [{ origin, base: folder, permissive: true, runsApart: true }] : [];
  };
  return {
    watches: isConfigFile,
    read,
    scopeOf: runner.scopeOf,
    runFor: (path, project) => runFor(path, runner, project),
  };
}

async function runFor(path: string, runner: RunnerConfig, project: Project): Promise<Run | undefined> {
  for (const folder of foldersAbove(path)) {
    const runs = await project.memo(`runs ${runner.files} ${folder}`, async () =>
      Promise.all(
        (await runsIn(folder, runner, project)).map(async (run) => ({ run, scope: await runner.scopeOf(run) })),
      ),
    );
    const first = (outcome: string) => runs.find(({ scope }) => collect([scope], path, project)?.outcome === outcome);
    if (runs.length > 0) return (first('collected') ?? first('unknown') ?? runs[0])?.run;
  }
  return undefined;
}

async function manifestIn(folder: string, project: Project): Promise<Data | undefined> {
  return (await project.folder(folder)).files.includes('package.json')
    ? loadConfig(joinPath(folder, 'package.json'), project)
    : undefined;
}

/** The config that the runner finds by itself directly in a folder. */
export async function configIn(
  folder: string,
  runner: RunnerConfig,
  project: Project,
  isUsed = true,
): Promise<Data | undefined> {
  const { files } = await project.folder(folder);
  const [name] = runner.files.flatMap((pattern) => files.filter((file) => pattern.test(file)));
  if (name === undefined) {
    const inManifest =
      runner.packageKey === undefined ? undefined : get(await manifestIn(folder, project), runner.packageKey);
    return inManifest?.kind === 'record' ? inManifest : undefined;
  }
  const config = await loadConfig(joinPath(folder, name), project);
  const isOurs = isUsed || !runner.shared?.files.test(name) || runner.shared.isOurs(config);
  // A config that only passes on another file's is still this folder's.
  return isOurs
    ? { ...config, ...(config.file === joinPath(folder, name) ? {} : { file: joinPath(folder, name), line: 1 }) }
    : undefined;
}

async function runsIn(folder: string, runner: RunnerConfig, project: Project): Promise<Run[]> {
  const manifest = await manifestIn(folder, project);
  const invocations = invocationsIn(manifest, folder, runner.command);
  const found = await configIn(folder, runner, project, invocations.length > 0);
  const above = async () => (folder === '' ? [] : runsAbove(folder, runner, project));
  const plain = (config: Data, origin: Place = config): Run => ({
    origin,
    folder,
    config,
    configFolder: folder,
    flags: recordAt(origin),
    project,
  });

  const runs: Run[] = [];
  for (const { flags, script, ...origin } of invocations) {
    const [named] = itemsIn(get(flags, 'config'));
    if (named)
      runs.push({ ...plain(named, origin), flags, script, ...(await namedConfig(named, folder, runner, project)) });
    else {
      const inherited = !found && runner.searchesUpwards ? (await above())[0]?.config : undefined;
      runs.push({ ...plain(found ?? inherited ?? recordAt(origin), found ?? origin), flags, script });
    }
  }
  if (found && !runs.some(({ config }) => config.file === found.file)) runs.push(plain(found));
  const hasOwn = runs.length > 0;
  for (const name of (await project.folder(folder)).files) {
    const file = joinPath(folder, name);
    const isAlternative = runner.alternatives?.test(name) && !/base|shared|common|preset|setup/.test(name);
    if (isAlternative && !runs.some(({ config }) => config.file === file))
      runs.push({ ...plain(await loadConfig(file, project), { file, line: 1 }), isAlternative: true });
  }
  if (hasOwn) return runs;
  // A further config, or a mere dependency, doesn't take the folder away from the config above it.
  if (runs.length > 0) return [...runs, ...(await above())];
  const declared =
    runner.dependency &&
    (get(manifest, 'devDependencies', runner.dependency) ?? get(manifest, 'dependencies', runner.dependency));
  if (!declared || declared.kind === 'unknown' || (await above()).length > 0) return [];
  return [plain((await configIn(folder, runner, project)) ?? recordAt(declared))];
}

async function runsAbove(folder: string, runner: RunnerConfig, project: Project): Promise<Run[]> {
  const [parent = ''] = foldersAbove(folder);
  const runs = await runsIn(parent, runner, project);
  return runs.length > 0 || parent === '' ? runs : runsAbove(parent, runner, project);
}

async function namedConfig(named: Data, folder: string, runner: RunnerConfig, project: Project): Promise<Partial<Run>> {
  const written = stringIn(named);
  if (written === undefined) return { config: unknownAt(named) };
  const file = locate(folder, written);
  if (!/\.\w+$/.test(file))
    return { config: (await configIn(file, runner, project)) ?? unknownAt(named), configFolder: file };
  const loaded = await loadConfig(file, project);
  const config = file.endsWith('package.json') ? (get(loaded, runner.packageKey ?? '') ?? recordAt(loaded)) : loaded;
  return { config, configFolder: folderOf(file), origin: { file, line: 1 } };
}
