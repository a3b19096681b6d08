import type { Project } from '../../../languages/language.js';
import { joinPath } from '../../../source/paths.js';
import { get, isTrue } from '../../javascript/config/data.js';
import { jestConfig } from '../../javascript/config/jest.js';
import { pathArgument } from '../locate.js';
import type { Planner, RunCommand } from '../planner.js';
import { selectByName } from './by-name.js';
import { byStart, launchOf, type ScriptRunner, type Start } from './start.js';

export const jestStart: ScriptRunner = {
  program: 'jest',
  config: jestConfig,
  configFlag: '--config',
  kept: {
    valued: /^(c|config|rootDir|roots|testMatch|testRegex|env|testEnvironment|preset|testTimeout|setupFiles\w*)$/,
    plain: /^(i|runInBand|forceExit)$/,
  },
};

export const runJest: Planner = async (files, project) => {
  const commands: RunCommand[] = [];
  for (const [start, group] of await byStart(files, jestStart, project)) {
    const { folder, flags, run } = start;
    // A part of the tests can't meet the thresholds of the whole.
    const coverage = isTrue(get(run?.config, 'collectCoverage')) ? ['--coverage=false'] : [];
    const launch = [...(await launchJest(start, project)), ...flags, ...coverage];
    for (const { paths, pattern, notes } of await selectByName(group, { ignoresCase: true }, project)) {
      const byPath = paths.length > 0 ? ['--runTestsByPath', ...paths.map((path) => pathArgument(folder, path))] : [];
      commands.push({
        folder,
        argv: [...launch, ...byPath, ...(pattern ? [`--testNamePattern=${pattern}`] : [])],
        notes,
      });
    }
  }
  return commands;
};

/** Create React App and its kin keep Jest's config to themselves. */
async function launchJest(start: Start, project: Project): Promise<string[]> {
  const manifest = start.run?.script ? '' : await project.peek(joinPath(start.folder, 'package.json'));
  const wrapper = /\b(react-scripts|craco|react-app-rewired) test\b/.exec(manifest ?? '')?.[1];
  const launch = await launchOf(start, wrapper ?? 'jest', project);
  return wrapper ? [...launch, 'test', '--watchAll=false'] : launch;
}
