import { eventsIn, goTesting } from '../../src/runners/go-testing.js';
import { run } from '../../src/runners/process.js';
import type { ListedTest, Runner } from '../../src/runners/runner.js';
import type { Recording } from './shared/recording.js';

/**
 * Adds the subtests that a run shows. That takes the fixture's own conventions: no name holds an
 * underscore, and a suite `Name` is run by `TestName`, in the file of its methods.
 */
const withSubtests: Runner = {
  ...goTesting,
  async list(dir, options) {
    const functions = await goTesting.list(dir, options);
    const { stdout } = await run('go', ['test', '-vet=off', '-json', './...'], { cwd: dir });
    const subtests = eventsIn(stdout).flatMap(({ Action, Test = '' }): ListedTest[] => {
      const path = Test.replaceAll('_', ' ').split('/');
      const file = functions.find(({ name }) => name === path[0])?.file;
      if (!file || path.length < 2 || !/^(pass|skip)$/.test(Action) || Test.startsWith('Fuzz')) return [];
      const suite = path.at(-2)?.replace(/^Test(?=\w+Suite$)/, '');
      return [{ file, suite, name: path.at(-1), skipped: Action === 'skip' }];
    });
    return [...functions, ...subtests];
  },
};

/** Builds without a network, in GOPATH mode, against Debian's golang-github-stretchr-testify-dev. */
async function useDebianPackages(): Promise<void> {
  Object.assign(process.env, { GO111MODULE: 'off', GOPATH: '/usr/share/gocode' });
}

export const recording: Recording = { runner: withSubtests, prepare: useDebianPackages };
