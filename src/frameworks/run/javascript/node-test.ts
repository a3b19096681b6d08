import { groupBy } from '../../../model/groups.js';
import type { TestDefinition } from '../../definition.js';
import { nodeTestConfig } from '../../javascript/config/node-test.js';
import { inBatches, textBatches } from '../batches.js';
import { pathArgument } from '../locate.js';
import { alsoRuns } from '../notes.js';
import type { ChosenFile, Planner, RunCommand } from '../planner.js';
import { anyOf, coinciding, patternOf, type Wording, wordingsOf } from '../titles.js';
import { borrowedNote } from './by-name.js';
import { byStart, isBorrowed, launchOf, type ScriptRunner } from './start.js';

const nodeStart: ScriptRunner = {
  program: 'node',
  config: nodeTestConfig,
  kept: {
    valued: /^(r|require|import|(experimental-)?loader|C|conditions|env-file|tsconfig|test-timeout|test-global-setup)$/,
    plain: /^(experimental-(?!test-coverage).*|expose-gc|enable-source-maps|no-warnings|test-force-exit)$/,
  },
};

/** From Node 21 on, `--test` reads its arguments as globs and drops their `./`. Such a file is started by itself. */
const isMisread = (path: string) => /[*?[\]{}()!\\]|^\.\/-/.test(path);

export const runNodeTest: Planner = async (files, project) => {
  const commands: RunCommand[] = [];
  for (const [start, group] of await byStart(files, nodeStart, project)) {
    const { folder, flags, lead } = start;
    const launch = [...(await launchOf(start, lead.includes('tsx') ? 'tsx' : 'node', project)), ...flags];
    const isWhole = (file: ChosenFile) =>
      file.others.length === 0 && !isBorrowed(file) && !isMisread(pathArgument(folder, file.path));
    for (const paths of textBatches(group.filter(isWhole).map(({ path }) => pathArgument(folder, path)))) {
      commands.push({ folder, argv: [...launch, '--test', ...paths] });
    }
    for (const file of group.filter((file) => !isWhole(file))) {
      const path = isBorrowed(file) ? [] : [pathArgument(folder, file.path)];
      const mode = path.some(isMisread) ? [] : ['--test'];
      for (const { pattern, notes } of filtersOf(file)) {
        const argv = [...launch, ...mode, `--test-name-pattern=${pattern}`, ...path];
        commands.push({ folder, argv, notes: isBorrowed(file) ? [borrowedNote] : notes });
      }
    }
  }
  return commands;
};

/**
 * Node 20 matches a pattern against one title at a time, and runs all that lies within a match.
 * So each test is selected by the title, its own or a suite's, that takes the fewest others along.
 */
function filtersOf({ chosen, others }: ChosenFile) {
  const pathOf = ({ suite, name }: TestDefinition) => [...suite, name];
  const tests = new Set([...chosen, ...others].map((test) => pathOf(test).join('\0')));
  const titles = others.flatMap((test) => wordingsOf(test).map((wording) => ({ test, wording })));
  const [computed, byText] = [
    titles.filter(({ wording }) => wording.includes(null)),
    groupBy(titles, ({ wording }) => wording.join('')),
  ];
  const takenAlong = (title: Wording) => {
    const near = title.includes(null) ? titles : [...(byText.get(title.join('')) ?? []), ...computed];
    return [...new Set(coinciding([title], near, ({ wording }) => wording).map(({ test }) => test))];
  };
  const choices = chosen.flatMap((test) => {
    // A subtest is made only while the test around it runs.
    const outermost = pathOf(test).findIndex((_, index, path) => tests.has(path.slice(0, index + 1).join('\0')));
    const options = wordingsOf(test)
      .slice(0, outermost + 1)
      .reverse()
      .map((title) => ({ pattern: patternOf(title), along: takenAlong(title) }));
    return options.sort((a, b) => a.along.length - b.along.length).slice(0, 1);
  });
  return inBatches(choices, ({ pattern }) => pattern.length).map((batch) => ({
    pattern: `^${anyOf(batch.map(({ pattern }) => pattern))}$`,
    notes: alsoRuns(
      batch.flatMap(({ along }) => along),
      'node:test selects by single titles, and runs all that lies within a match',
    ),
  }));
}
