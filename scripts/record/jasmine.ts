import { findPackage } from '../../src/runners/node-package.js';
import { listWithProbe } from '../../src/runners/node-probe.js';
import type { Runner } from '../../src/runners/runner.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

// Jasmine keeps no lines, so they are taken from the stack as each spec is added.
const probe = String.raw`
Error.stackTraceLimit = Infinity;
const places = new Map();
const suites = [];
for (const name of ['it', 'xit', 'fit']) {
  const define = globalThis[name];
  globalThis[name] = (...args) => {
    const [, file, line] = /([^\s(]+[sS]pec\.m?js):(\d+)/.exec(new Error().stack);
    const spec = define(...args);
    const path = file.startsWith('file:') ? require('node:url').fileURLToPath(file) : file;
    places.set(spec.id, { file: path, line: Number(line) });
    return spec;
  };
}
jasmine.getEnv().addReporter({
  suiteStarted: ({ description }) => void suites.push(description),
  suiteDone: () => void suites.pop(),
  specDone: ({ id, description, status }) =>
    report({ ...places.get(id), suite: suites.at(-1) ?? '', name: description, skipped: status === 'pending' }),
});
`;

const jasmine: Runner = {
  framework: 'jasmine',
  version: async (dir) => findPackage(dir, 'jasmine').version,
  list(dir) {
    const args = (script: string) => [findPackage(dir, 'jasmine').bin, `--require=${script}`];
    return listWithProbe(dir, { label: 'jasmine', source: probe, args });
  },
};

export const recording: Recording = { runner: jasmine, prepare: npmInstall };
