import { findPackage } from './node-package.js';
import { listWithProbe } from './node-probe.js';
import type { Runner } from './runner.js';

const probe = `
module.exports = class {
  onBegin(_config, root) {
    this.root = root;
  }
  onError(error) {
    console.error(error.message ?? error.value);
  }
  onEnd() {
    for (const test of this.root?.allTests() ?? []) {
      // A test that a function of another file declares is located there, but belongs to the file that was loaded.
      let loaded = test.parent;
      while (loaded.parent.parent?.parent) loaded = loaded.parent;
      const { file } = loaded.location;
      report({
        project: loaded.project().name,
        file,
        line: test.location.file === file ? test.location.line : undefined,
        suite: test.parent === loaded ? '' : test.parent.title,
        name: test.title,
        skipped: test.expectedStatus === 'skipped' || (process.env.ROLLCALL_BODIES ? false : undefined),
      });
    }
  }
};
`;

const findPlaywright = (dir: string) => findPackage(dir, '@playwright/test', 'playwright');

export const playwright: Runner = {
  framework: 'playwright',
  version: async (dir) => findPlaywright(dir).version,
  async list(dir, { args = [], env, runBodies = false } = {}) {
    const { bin } = findPlaywright(dir);
    const flags = ['--repeat-each=1', '--pass-with-no-tests', ...(runBodies ? [] : ['--list'])];
    return listWithProbe(dir, {
      label: 'playwright',
      source: probe,
      args: (script) => [bin, 'test', ...args, `--reporter=${script}`, ...flags],
      env: { ...env, ROLLCALL_BODIES: runBodies ? '1' : '' },
    });
  },
};
