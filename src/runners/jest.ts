import { findPackage } from './node-package.js';
import { listWithProbe } from './node-probe.js';
import type { Runner } from './runner.js';

// Under a name pattern that matches nothing, Jest's report has every test as pending.
// So this wraps jest-circus, and reads the marks from its state.
const probe = `
const { createRequire } = require('node:module');
const circus = require(
  ['jest-cli', 'jest-config', 'jest-circus/runner'].reduce(
    (from, name) => createRequire(from).resolve(name),
    process.env.ROLLCALL_JEST,
  ),
);
module.exports = (globalConfig, config, environment, runtime, file, ...rest) => {
  const visit = (block, inSkipped) => {
    for (const child of block.children) {
      const skipped = inSkipped || child.mode === 'skip' || child.mode === 'todo';
      if (child.children) visit(child, skipped);
      else {
        const line = lineIn(child.asyncError.stack, file);
        report({ project: config.id, file, line, suite: block.parent ? block.name : '', name: child.name, skipped });
      }
    }
  };
  const handle = environment.handleTestEvent?.bind(environment);
  environment.handleTestEvent = (event, state) => {
    if (event.name === 'run_start') visit(state.rootDescribeBlock, false);
    return handle?.(event, state);
  };
  return (circus.default ?? circus)(globalConfig, config, environment, runtime, file, ...rest);
};
`;

const flags = ['--testNamePattern=(?!)', '--coverage=false', '--passWithNoTests', '--forceExit', '--ci'];

export const jest: Runner = {
  framework: 'jest',
  version: async (dir) => findPackage(dir, 'jest').version,
  // A Jest test can't skip itself, so running the bodies would show nothing more.
  async list(dir, { args = [], env } = {}) {
    const { bin } = findPackage(dir, 'jest');
    return listWithProbe(dir, {
      label: 'jest',
      source: probe,
      args: (script) => [bin, ...args, `--testRunner=${script}`, ...flags],
      env: { ...env, ROLLCALL_JEST: bin },
    });
  },
};
