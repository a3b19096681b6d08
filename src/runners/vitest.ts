import { findPackage } from './node-package.js';
import { listWithProbe } from './node-probe.js';
import type { Runner } from './runner.js';

// `vitest list` leaves out skipped tests, so this collects through the Node API.
const probe = String.raw`
const { resolve } = require('node:module').createRequire(process.env.ROLLCALL_VITEST);
const runBodies = Boolean(process.env.ROLLCALL_BODIES);

function visit(file, suite, inSkipped) {
  for (const task of suite.tasks) {
    const marked = inSkipped || task.mode === 'skip' || task.mode === 'todo';
    if (task.type === 'suite') visit(file, task, marked);
    else {
      report({
        project: file.projectName,
        file: file.filepath,
        line: task.location?.line,
        suite: suite === file ? '' : suite.name,
        name: task.name,
        skipped: marked || (runBodies ? task.result?.state === 'skip' : undefined),
      });
    }
  }
}

async function main() {
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' });
  const { createVitest, parseCLI } = await import(require('node:url').pathToFileURL(resolve('vitest/node')).href);
  const { filter, options } = parseCLI(['vitest', ...process.argv.slice(2)]);
  const forced = { watch: false, includeTaskLocation: true, allowOnly: true, passWithNoTests: true };
  const vitest = await createVitest('test', { ...options, ...forced, coverage: { enabled: false } });
  await (runBodies ? vitest.start(filter) : vitest.collect(filter));
  const files = vitest.state.getFiles();
  await vitest.close();
  const errors = files.flatMap((file) => (file.result?.errors ?? []).map((error) => file.name + ': ' + error.message));
  if (errors.length > 0) throw new Error(errors.join('\n'));
  for (const file of files) visit(file, file, false);
}

main().then(
  () => process.exit(),
  (error) => {
    console.error(error.message);
    process.exit(1);
  },
);
`;

export const vitest: Runner = {
  framework: 'vitest',
  version: async (dir) => findPackage(dir, 'vitest').version,
  async list(dir, { args = [], env, runBodies = false } = {}) {
    return listWithProbe(dir, {
      label: 'vitest',
      source: probe,
      args: (script) => [script, ...args],
      env: { ...env, ROLLCALL_VITEST: findPackage(dir, 'vitest').bin, ROLLCALL_BODIES: runBodies ? '1' : '' },
    });
  },
};
