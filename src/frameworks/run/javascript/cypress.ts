import { gather } from '../../../model/groups.js';
import { cypressConfig } from '../../javascript/config/cypress.js';
import { collect } from '../../scope.js';
import { inBatches } from '../batches.js';
import { pathArgument } from '../locate.js';
import { alsoRuns } from '../notes.js';
import type { Planner, RunCommand } from '../planner.js';
import { byStart, globFor, isBorrowed, launchOf, type ScriptRunner } from './start.js';

const cypressStart: ScriptRunner = {
  program: 'cypress',
  config: cypressConfig,
  configFlag: '--config-file',
  kept: { valued: /^(C|config-file|c|config|P|project|e|env|b|browser)$/ },
};

export const runCypress: Planner = async (files, project) => {
  const commands: RunCommand[] = [];
  for (const [start, group] of await byStart(files, cypressStart, project)) {
    const { folder, flags, run } = start;
    const launch = [...(await launchOf(start, 'cypress', project)), 'run', ...flags];
    const components = run ? ((await cypressConfig.scopeOf(run)).projects?.slice(1) ?? []) : [];
    const typeOf = (path: string) =>
      collect(components, path, project)?.outcome === 'collected' ? ['--component'] : [];
    for (const [type, specs] of gather(group, ({ path }) => typeOf(path))) {
      if (specs.some(isBorrowed)) {
        const notes = ['Runs every spec: some of the tests are written for other files to call.'];
        commands.push({ folder, argv: [...launch, ...type], notes });
        continue;
      }
      for (const batch of inBatches(specs, ({ path }) => path.length)) {
        const list = batch.map(({ path }) => globFor(pathArgument(folder, path))).join(',');
        const notes = alsoRuns(
          batch.flatMap(({ others }) => others),
          'Cypress selects whole files',
        );
        commands.push({ folder, argv: [...launch, ...type, '--spec', list], notes });
      }
    }
  }
  return commands;
};
