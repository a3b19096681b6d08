import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findPackage } from '../../src/runners/node-package.js';
import { listWithProbe } from '../../src/runners/node-probe.js';
import type { Runner } from '../../src/runners/runner.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

// AVA calls this in each worker. It declares a test within the test's call, so the stack has the line.
const probe = `
module.exports = async () => {
  const { prototype } = (await import(process.env.ROLLCALL_AVA + '/lib/runner.js')).default;
  const { emit } = prototype;
  const lines = new Map();
  const skipped = new Map();
  Error.stackTraceLimit = Infinity;
  prototype.emit = function (name, event) {
    if (event?.type === 'declared-test') lines.set(event.title, lineIn(new Error().stack, this.file));
    if (event?.type === 'selected-test') skipped.set(event.title, event.skip || event.todo);
    if (name === 'finish') {
      for (const [title, line] of lines) report({ file: this.file, line, name: title, skipped: skipped.get(title) });
    }
    return emit.call(this, name, event);
  };
};
`;

const ava: Runner = {
  framework: 'ava',
  version: async (dir) => findPackage(dir, 'ava').version,
  list(dir) {
    const { bin, folder } = findPackage(dir, 'ava');
    return listWithProbe(dir, {
      label: 'ava',
      source: probe,
      env: { ROLLCALL_AVA: pathToFileURL(folder).href },
      args(script) {
        // Only a config can have it load a module. `dir` is a copy of the fixture.
        const config = { require: [pathToFileURL(script).href] };
        writeFileSync(join(dir, 'ava.config.cjs'), `module.exports = ${JSON.stringify(config)};`);
        return [bin];
      },
    });
  },
};

export const recording: Recording = { runner: ava, prepare: npmInstall };
