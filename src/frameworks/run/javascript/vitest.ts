import type { Project } from '../../../languages/language.js';
import { joinPath, relativeTo } from '../../../source/paths.js';
import { get, isTrue } from '../../javascript/config/data.js';
import { vitestConfig } from '../../javascript/config/vitest.js';
import { collect } from '../../scope.js';
import { pathArgument } from '../locate.js';
import type { Planner, RunCommand } from '../planner.js';
import { selectByName } from './by-name.js';
import { byStart, globFor, launchOf, lookalikesOf, type ScriptRunner, type Start } from './start.js';

export const vitestStart: ScriptRunner = {
  program: 'vitest',
  config: vitestConfig,
  configFlag: '--config',
  kept: { valued: /^(c|config|r|root|dir|environment|pool|mode|testTimeout)$/, plain: /^(globals|dom|typecheck)$/ },
};

/** Versions differ in what they put between the titles of a full name, and before the first. */
const separator = ' (?:> )?';

export const runVitest: Planner = async (files, project) => {
  const commands: RunCommand[] = [];
  for (const [start, group] of await byStart(files, vitestStart, project)) {
    const { folder, flags, run } = start;
    const coverage = isTrue(get(run?.config, 'test', 'coverage', 'enabled')) ? ['--coverage.enabled=false'] : [];
    const launch = [...(await launchOf(start, 'vitest', project)), 'run', ...flags, ...coverage];
    for (const { paths, pattern, notes } of await selectByName(group, { separator }, project)) {
      const apart = await keepApart(paths, start, project);
      const byName = pattern ? [`--testNamePattern=^ ?${pattern.slice(1)}`] : [];
      const argv = [...launch, ...paths.map((path) => pathArgument(folder, path)), ...apart.flags, ...byName];
      commands.push({ folder, argv, notes: [...notes, ...apart.notes] });
    }
  }
  return commands;
};

/** Vitest runs every test file whose path holds an argument, so the others have to be named. */
async function keepApart(paths: string[], { folder, run }: Start, project: Project) {
  const scopes = run ? [await vitestConfig.scopeOf(run)] : [];
  const strays = (await lookalikesOf(paths, folder, project)).filter(
    (path) => collect(scopes, path, project)?.outcome !== 'excluded',
  );
  const glob = (path: string) => globFor(relativeTo(folder, path));
  // `--exclude` is relative to each project's own folder, where it could hit a chosen file.
  const isMoved = ['dir', 'root'].some(
    (key) => get(run?.flags, key) ?? get(run?.config, 'test', key) ?? get(run?.config, key),
  );
  const isSafe =
    !isMoved && !scopes[0]?.projects?.length && strays.every((path) => joinPath(folder, glob(path)) === path);
  if (isSafe) return { flags: strays.map((path) => `--exclude=${glob(path)}`), notes: [] };
  return { flags: [], notes: strays.map((path) => `May also run tests of ${path}, whose path holds a chosen one.`) };
}
