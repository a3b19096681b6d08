import { findPackage } from '../../src/runners/node-package.js';
import { listWithProbe } from '../../src/runners/node-probe.js';
import type { Runner } from '../../src/runners/runner.js';
import { npmInstall } from './shared/npm.js';
import type { Recording } from './shared/recording.js';

// Each test keeps the stack of its definition.
const probe = String.raw`
Error.stackTraceLimit = Infinity;
const QUnit = require(process.env.ROLLCALL_QUNIT);
QUnit.testDone(({ module, name, skipped, source }) => {
  const [, file, line] = /([^\s(]+[\\/]test[\\/][^:]+):(\d+)/.exec(source);
  report({ file, line: Number(line), suite: module.split(' > ').at(-1), name, skipped });
});
`;

const qunit: Runner = {
  framework: 'qunit',
  version: async (dir) => findPackage(dir, 'qunit').version,
  list(dir) {
    const { bin, folder } = findPackage(dir, 'qunit');
    const args = (script: string) => [bin, '--require', script];
    return listWithProbe(dir, { label: 'qunit', source: probe, args, env: { ROLLCALL_QUNIT: folder } });
  },
};

export const recording: Recording = { runner: qunit, prepare: npmInstall };
