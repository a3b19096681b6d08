import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { projectPath, run, withTempFolder } from '../../src/runners/process.js';
import type { ListedTest, Runner } from '../../src/runners/runner.js';
import type { Recording } from './shared/recording.js';

interface Report {
  testsuites: { name: string; testsuite: { name: string; file: string; result: string }[] }[];
}

const install = 'Install CMake, a C++ compiler, pkg-config and googletest.';

/** The runner reports `Prefix/Suite/0` and `Name/0` for the cases of one definition. */
function casesOf({ testsuites }: Report, dir: string): ListedTest[] {
  return testsuites.flatMap(({ name: suite, testsuite }) =>
    testsuite.map(({ name, file, result }) => ({
      file: projectPath(dir, file),
      suite: suite.replace(/\/\d+$/, '').replace(/^.*\//, ''),
      name: name.replace(/\/.*/, ''),
      skipped: result !== 'COMPLETED',
    })),
  );
}

/** The tests are run, since a listing doesn't show which of them skip. */
const gtest: Runner = {
  framework: 'gtest',
  async version(cwd) {
    const { stdout } = await run('pkg-config', ['--modversion', 'gtest'], { cwd, install });
    return `googletest ${stdout.trim()}`;
  },
  list: (dir) =>
    withTempFolder(async (cwd) => {
      await run('cmake', [dir], { cwd, install });
      await run('cmake', ['--build', '.'], { cwd, install });
      await run(join(cwd, 'pantry_test'), ['--gtest_output=json:report.json'], { cwd });
      return casesOf(JSON.parse(await readFile(join(cwd, 'report.json'), 'utf8')), dir);
    }),
};

export const recording: Recording = { runner: gtest };
