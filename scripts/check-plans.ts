// Usage: npx tsx scripts/check-plans.ts [PROJECT...]
//
// Runs the planned commands with the real runners, on the projects in test/fixtures/plans/, and fails unless
// exactly the intended tests ran. scripts/plans/trial.ts says how a project tells which those are.
import { readdir } from 'node:fs/promises';
import { withTempFolder } from '../src/runners/process.js';
import { setUp } from './plans/set-up.js';
import { faultsOf, planProjects, tryPlan } from './plans/trial.js';

const known = await readdir(planProjects);
const names = process.argv.slice(2);
for (const name of names.length > 0 ? names : known) {
  try {
    if (!known.includes(name)) throw new Error(`No such project. Choose from ${known.join(', ')}.`);
    const trial = await withTempFolder((folder) => tryPlan(name, folder, { prepare: setUp }));
    const faults = faultsOf(trial);
    const commands = trial.plan.commands.map(({ cwd, argv }) => `  ${cwd}: ${argv.join(' ')}`);
    if (faults.length > 0) throw new Error([faults.join(' '), ...commands].join('\n'));
    console.log(`${name}: ${commands.length} commands ran the ${trial.ran.length} intended tests`);
  } catch (error) {
    console.error(`${name}: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
