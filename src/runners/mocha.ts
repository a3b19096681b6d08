import { RollcallError } from '../model/errors.js';
import { findPackage } from './node-package.js';
import { listWithProbe } from './node-probe.js';
import type { Runner } from './runner.js';

// Mocha keeps no lines, so they are taken from the stack as each test is added.
const probe = `
const { Suite } = require(process.env.ROLLCALL_MOCHA);
const addTest = Suite.prototype.addTest;
const lines = new Map();
Error.stackTraceLimit = Infinity;
Suite.prototype.addTest = function (test) {
  lines.set(test, test.file ? lineIn(new Error().stack, test.file) : undefined);
  return addTest.call(this, test);
};
process.on('exit', () => {
  for (const [test, line] of lines) {
    const skipped = test.isPending() || (process.env.ROLLCALL_BODIES ? false : undefined);
    if (test.file) report({ file: test.file, line, suite: test.parent.title, name: test.title, skipped });
  }
});
`;

export const mocha: Runner = {
  framework: 'mocha',
  version: async (dir) => findPackage(dir, 'mocha').version,
  async list(dir, { args = [], env, runBodies = false } = {}) {
    const { bin, folder, version } = findPackage(dir, 'mocha');
    // Older versions ignore --dry-run, and would run the tests.
    if (!runBodies && /^mocha [0-8]\./.test(version)) {
      throw new RollcallError(
        'runner-missing',
        `${version} can't list tests without running them. Install 9 or later.`,
      );
    }
    const flags = ['--no-parallel', '--no-watch', '--exit', ...(runBodies ? [] : ['--dry-run'])];
    return listWithProbe(dir, {
      label: 'mocha',
      source: probe,
      args: (script) => [bin, '--require', script, ...flags, ...args],
      env: { ...env, ROLLCALL_MOCHA: folder, ROLLCALL_BODIES: runBodies ? '1' : '' },
    });
  },
};
