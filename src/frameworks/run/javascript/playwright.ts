import type { Project } from '../../../languages/language.js';
import { escapeRegExp } from '../../../model/regexp.js';
import { relativeTo } from '../../../source/paths.js';
import type { TestDefinition } from '../../definition.js';
import { playwrightConfig } from '../../javascript/config/playwright.js';
import { inBatches, textBatches } from '../batches.js';
import { alsoRuns } from '../notes.js';
import type { ChosenFile, Planner, RunCommand } from '../planner.js';
import { anyOf, patternOf } from '../titles.js';
import { borrowedNote, titlesOf } from './by-name.js';
import { byStart, isBorrowed, launchOf, lookalikesOf, type ScriptRunner } from './start.js';

export const playwrightStart: ScriptRunner = {
  program: 'playwright',
  config: playwrightConfig,
  configFlag: '--config',
  kept: { valued: /^(c|config|tsconfig|timeout)$/ },
};

export const runPlaywright: Planner = async (files, project) => {
  const commands: RunCommand[] = [];
  for (const [start, group] of await byStart(files, playwrightStart, project)) {
    const { folder, flags, lead } = start;
    const launch = [
      ...(await launchOf({ ...start, lead: lead.slice(0, -1) }, 'playwright', project)),
      'test',
      ...flags,
    ];
    const selections = await Promise.all(group.map((file) => selectionOf(file, folder, project)));
    const places = selections.flatMap(({ places, notes }) => places.map((place) => ({ place, notes })));
    for (const batch of inBatches(places, ({ place }) => place.length)) {
      const argv = [...launch, ...new Set(batch.map(({ place }) => place))];
      commands.push({ folder, argv, notes: batch.flatMap(({ notes }) => notes) });
    }
    for (const { args, notes } of selections.flatMap(({ searches }) => searches)) {
      commands.push({ folder, argv: [...launch, ...args], notes });
    }
  }
  return commands;
};

/** A test is selected by its line. One that a wrapper declares has the wrapper's line, and so goes by its title. */
async function selectionOf(file: ChosenFile, folder: string, project: Project) {
  const { path, chosen, others } = file;
  const text = (await project.peek(path)) ?? '';
  const { filter, notes } = await fileFilter(path, folder, project);
  const isDirect = ({ source: { whole }, shared }: TestDefinition) =>
    !shared && /^(test|it)(\.\w+)*\(/.test(text.slice(...whole));
  const isWhole = others.length === 0 && !isBorrowed(file);
  const lines = new Set(chosen.filter(isDirect).map(({ line }) => line));
  const onSameLine = others.filter(({ line }) => lines.has(line));
  // Tags follow the title that they are given for.
  const tags = '(?: @\\S+)*';
  const patterns = chosen
    .filter((test) => !isWhole && !isDirect(test))
    .map((test) => titlesOf(test).map(patternOf).join(`${tags} `));
  return {
    places: isWhole ? [filter] : [...lines].map((line) => `${filter}:${line}`),
    notes: [...notes, ...alsoRuns(onSameLine, 'they share a line with a chosen test')],
    searches: textBatches(patterns).map((batch) => ({
      args: [...(isBorrowed(file) ? [] : [filter]), `--grep= ${anyOf(batch)}${tags}$`],
      notes: isBorrowed(file)
        ? [borrowedNote]
        : [...notes, 'Also runs any test of the file whose full name ends in a chosen one.'],
    })),
  };
}

/** Playwright searches each absolute path for the argument, as a regular expression. */
async function fileFilter(path: string, folder: string, project: Project) {
  const relative = relativeTo(folder, path);
  const strays = await lookalikesOf([path], folder, project);
  const pattern = escapeRegExp(relative).replace(/^-/, '[-]');
  const alike = strays.filter((stray) => stray.toLowerCase().endsWith(`/${relative.toLowerCase()}`));
  return {
    filter: strays.length > 0 ? `[/]${pattern}$` : pattern,
    notes: alike.map((stray) => `May also run tests of ${stray}, whose path ends in a chosen one.`),
  };
}
