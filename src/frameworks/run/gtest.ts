import type { Project } from '../../languages/language.js';
import { gather } from '../../model/groups.js';
import { folderOf, foldersAbove, joinPath, relativeTo } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import { inBatches } from './batches.js';
import { nearestFile } from './locate.js';
import type { NoCommand, Planner, RunCommand } from './planner.js';

/** Which program a file is compiled into is the build's secret, so the build's own test driver is given the filter. */
type Driver = { folder: string } & ({ kind: 'discovered' | 'ctest' } | { kind: 'bazel'; targets: string });

const built = 'Takes for granted that CMake has built the project in build/.';
const ctest = ['ctest', '--test-dir', 'build', '--output-on-failure'];

export const runGtest: Planner = async (files, project) => {
  const driven = await Promise.all(
    files.map(async (file) => ({ ...file, driver: await driverOf(file.path, project) })),
  );
  return gather(driven, ({ driver }) => driver).flatMap(([driver, group]): (RunCommand | NoCommand)[] => {
    if (!driver) {
      return group.map(({ path, chosen }) => ({
        path,
        reason: `no CTest or Bazel build is known; give its program --gtest_filter=${filterOf(chosen)}`,
      }));
    }
    const tests = group.flatMap(({ chosen }) => chosen);
    return inBatches(tests, (test) => filterOf([test]).length + 30).map((batch) => commandOf(batch, driver));
  });
};

function commandOf(tests: TestDefinition[], driver: Driver): RunCommand {
  const { folder } = driver;
  if (driver.kind === 'bazel')
    return { folder, argv: ['bazel', 'test', driver.targets, `--test_filter=${filterOf(tests)}`] };
  if (driver.kind === 'ctest') {
    const notes = [built, "Also runs CTest's tests that don't use googletest."];
    return { folder, argv: ['cmake', '-E', 'env', `GTEST_FILTER=${filterOf(tests)}`, ...ctest], notes };
  }
  // CMake may put a prefix before a name, and a parameter or a type after it.
  const names = tests.map((test) => `${test.suite[0]}${hasCases(test) ? '(/[^.]*)?' : ''}\\.${test.name}`);
  return { folder, argv: [...ctest, '-R', `(^|[/.:])(${names.join('|')})($|[/<. ])`], notes: [built] };
}

const hasCases = ({ cases, source }: TestDefinition) => cases !== 1 || Boolean(source.rows?.length);

/** A value parameter makes `Prefix/Suite.Name/0`, and a type `Prefix/Suite/0.Name`, each with or without the prefix. */
function filterOf(tests: TestDefinition[]): string {
  const names = tests.flatMap((test) => {
    const [suite, name] = [test.suite[0], test.name];
    if (!hasCases(test)) return `${suite}.${name}`;
    return [`${suite}.${name}`, ...[`${suite}.${name}/*`, `${suite}/*.${name}`].flatMap((form) => [form, `*/${form}`])];
  });
  return names.join(':');
}

async function driverOf(path: string, project: Project): Promise<Driver | undefined> {
  const lists = await Promise.all(
    foldersAbove(path).map(async (folder) => ({
      folder,
      text: await project.peek(joinPath(folder, 'CMakeLists.txt')),
    })),
  );
  const top = lists.findLast(({ text }) => text !== undefined);
  const nearest = lists
    .map(({ text = '' }) => text.replace(/#.*/g, ''))
    .find((text) => /(gtest_\w+_tests|add_test)\s*\(/i.test(text));
  if (top && nearest) return { kind: /\badd_test\s*\(/i.test(nearest) ? 'ctest' : 'discovered', folder: top.folder };
  const build = await nearestFile(path, ['BUILD.bazel', 'BUILD'], project);
  const root = await nearestFile(path, ['MODULE.bazel', 'WORKSPACE.bazel', 'WORKSPACE'], project);
  if (build === undefined || root === undefined) return undefined;
  return { kind: 'bazel', folder: folderOf(root), targets: `//${relativeTo(folderOf(root), folderOf(build))}:all` };
}
