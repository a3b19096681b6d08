import { go } from '../../languages/go/index.js';
import type { Project } from '../../languages/language.js';
import { gather, groupBy } from '../../model/groups.js';
import { escapeRegExp } from '../../model/regexp.js';
import { folderOf, joinPath, relativeTo } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import { tagsNeededBy } from '../go/constraints.js';
import { textBatches } from './batches.js';
import { nearestFile } from './locate.js';
import { alsoRuns } from './notes.js';
import type { ChosenFile, Planner, RunCommand } from './planner.js';
import { anyOf } from './titles.js';

/** One pattern for each level of a test's name. */
type Levels = string[];

export async function goModuleOf(path: string, project: Project): Promise<string> {
  return folderOf((await nearestFile(path, ['go.mod'], project)) ?? '');
}

export const runGo: Planner = async (files, project) => {
  const tagged = await Promise.all(
    files.map(async (file) => ({
      file,
      tags: tagsNeededBy((await project.outline(go, file.path))?.constraints ?? []),
    })),
  );
  const commands: RunCommand[] = [];
  for (const [{ home, tags }, group] of gather(tagged, ({ file, tags }) => ({ home: folderOf(file.path), tags }))) {
    const folder = await goModuleOf(joinPath(home, 'go.mod'), project);
    const launch = ['go', 'test', ...(tags.length > 0 ? [`-tags=${tags}`] : [])];
    const target = home === folder ? '.' : `./${relativeTo(folder, home)}`;
    const selections = (await Promise.all(group.map(({ file }) => selectionsOf(file, project)))).flat();
    const selected = new Set(selections.map(({ levels }) => levels.join('/')));
    const isCovered = (levels: Levels) =>
      levels.some((_, end) => end > 0 && selected.has(levels.slice(0, end).join('/')));
    // Each level of `-run` is matched by itself, so only tests with one parent can share a command.
    const uncovered = selections.filter(({ levels }) => !isCovered(levels));
    for (const [parents, siblings] of gather(uncovered, ({ levels }) => levels.slice(0, -1))) {
      for (const names of textBatches(siblings.flatMap(({ levels }) => levels.slice(-1)))) {
        const pattern = [...parents, anyOf(names)].map((level) => `^${level}$`).join('/');
        commands.push({
          folder,
          argv: [...launch, target, '-run', pattern],
          notes: siblings.flatMap(({ notes }) => notes),
        });
      }
    }
  }
  return commands;
};

async function selectionsOf({ path, chosen, others }: ChosenFile, project: Project) {
  const byName = groupBy([...chosen, ...others], (test) => reportedPath(namesOf(test)));
  const functions = new Set((await project.outline(go, path))?.functions.map((fn) => (fn.receiver ? '' : fn.name)));
  const byTop = groupBy(others, (test) => namesOf(test)[0]);
  const selections = chosen.map(async (test) => {
    const names = namesOf(test);
    const [first = ''] = names;
    const top = functions.has(first) ? first : await runnersOf(first, path, project);
    if (top === undefined) {
      return { levels: ['.*'], notes: [`Runs the whole package: no test function is seen to run the suite ${first}.`] };
    }
    const steps = names.map((name, end) => ({
      name,
      namesakes: byName.get(reportedPath(names.slice(0, end + 1))) ?? [],
    }));
    // Without a count, the subtest may lie within one that unknown code makes.
    const isKnown = (found: TestDefinition[]) =>
      found.length > 0 && found.every((one) => !one.isComputed && one.cases !== null);
    const unknown = steps.findIndex(({ namesakes }, index) => index > 0 && !isKnown(namesakes));
    const levels = [top, ...steps.slice(1, unknown < 0 ? undefined : unknown).flatMap(levelsOf)];
    const notes =
      unknown < 0
        ? alsoRuns(takenAlong(test, byTop.get(first) ?? []), '-run takes whatever matches each level of a name')
        : [`Runs all of ${names.slice(0, unknown).join('/')}: only running can tell the name of a subtest.`];
    return { levels, notes };
  });
  return Promise.all(selections);
}

const namesOf = ({ suite, name }: TestDefinition) => [...suite, name];
const reportedPath = (names: string[]) => `${names.map(asReported).join('/')}/`;

/** Namesakes, the test's own subtests, and those named like its start. The tests around it have to run in any case. */
function takenAlong(test: TestDefinition, others: TestDefinition[]): TestDefinition[] {
  const own = reportedPath(namesOf(test));
  return others.filter((other) => {
    const path = reportedPath(namesOf(other));
    const isAround = path === reportedPath(test.suite.slice(0, other.suite.length + 1));
    return !isAround && (path.startsWith(own) || own.startsWith(path));
  });
}

/** The name that `go test` gives a subtest. */
function asReported(name: string): string {
  const escapes: Record<string, string> = { '\x07': '\\a', '\b': '\\b' };
  return name
    .replace(/[\t-\r \x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/g, '_')
    .replace(/\p{C}/gu, (char) => {
      const code = char.codePointAt(0) ?? 0;
      const [letter, digits] = code < 0x80 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
      return escapes[char] ?? `\\${letter}${code.toString(16).padStart(digits, '0')}`;
    });
}

/** A slash in a name starts another level. A name that is empty or repeats gets a number. */
function levelsOf({ name, namesakes }: { name: string; namesakes: TestDefinition[] }): Levels {
  const repeats = name === '' || namesakes.length > 1 || namesakes.some(({ cases }) => cases !== 1);
  return `${escapeRegExp(asReported(name))}${repeats ? '(?:#\\d+)?' : ''}`.split('/');
}

/** The test functions that hand a testify suite straight to `suite.Run`. */
async function runnersOf(suite: string, path: string, project: Project): Promise<string | undefined> {
  const home = folderOf(path);
  const functions = await project.memo(`go test functions ${home}`, async () => {
    const names = (await project.folder(home)).files.filter((name) => name.endsWith('_test.go'));
    const outlines = await Promise.all(names.map((name) => project.outline(go, joinPath(home, name))));
    return outlines.flatMap((outline) => outline?.functions ?? []);
  });
  const makers = [suite, ...functions.filter(({ result }) => result === suite).map(({ name }) => name)];
  const runners = functions.filter(({ suites }) => suites.some((made) => makers.includes(made)));
  const areDirect = runners.every((fn) => fn.name.startsWith('Test') && !fn.receiver && fn.block.subtests.length === 0);
  return runners.length > 0 && areDirect ? anyOf(runners.map(({ name }) => name)) : undefined;
}
