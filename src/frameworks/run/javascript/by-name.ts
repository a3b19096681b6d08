import type { Project } from '../../../languages/language.js';
import type { TestDefinition } from '../../definition.js';
import { argumentBudget, inBatches } from '../batches.js';
import { alsoRuns } from '../notes.js';
import type { ChosenFile } from '../planner.js';
import { anyOf, coinciding, patternOf, type Wording, wordingsOf } from '../titles.js';
import { isBorrowed } from './start.js';

/** How a runner matches its name filter against a test's suites and title. */
export interface NameFilter {
  /** The pattern for what stands between two titles, if that can be more than a space. */
  separator?: string;
  ignoresCase?: boolean;
}

/** What one command runs. */
export interface Selection {
  /** Empty where the files that run the tests are not known. */
  paths: string[];
  /** Absent where the files are run whole. */
  pattern?: string;
  notes: string[];
}

/** Some tests of one file. */
interface Part {
  file: ChosenFile;
  patterns: string[];
  names: Wording[];
  otherNames: Wording[];
  notes: string[];
  length: number;
}

export const borrowedNote = 'The tests are written for other files to call, so every file is searched for their names.';

/** Selects tests by file and full name. Files share a command unless one's names would select tests of another. */
export async function selectByName(files: ChosenFile[], filter: NameFilter, project: Project): Promise<Selection[]> {
  // A focus stops the other tests of its file, and with some runners those of the whole run.
  const hasFocus = ({ chosen, others }: ChosenFile) =>
    [...chosen, ...others].some(({ status }) => status === 'focused');
  const goesAlone = (file: ChosenFile) => hasFocus(file) || isBorrowed(file);
  const isWhole = (file: ChosenFile) => file.others.length === 0 && !goesAlone(file);
  const commands: Part[][] = [];
  for (const file of files.filter((file) => !isWhole(file))) {
    for (const part of partsOf(file, (await project.peek(file.path)) ?? '', filter)) {
      const open = commands.at(-1);
      if (open && ![part, ...open].some(({ file }) => goesAlone(file)) && canJoin(part, open)) open.push(part);
      else commands.push([part]);
    }
  }
  const whole = inBatches(files.filter(isWhole), ({ path }) => path.length);
  return [
    ...whole.map((batch) => ({ paths: batch.map(({ path }) => path), notes: [] })),
    ...commands.map((parts) => ({
      paths: [...new Set(parts.flatMap(({ file }) => (isBorrowed(file) ? [] : file.path)))],
      pattern: `^${anyOf(parts.flatMap(({ patterns }) => patterns))}$`,
      notes: parts.flatMap(({ file, notes }) => (isBorrowed(file) ? [borrowedNote] : notes)),
    })),
  ];
}

function canJoin(part: Part, open: Part[]): boolean {
  if (open.reduce((sum, { length }) => sum + length, part.length) > argumentBudget) return false;
  const selects = (a: Part, b: Part) => coinciding(a.names, b.otherNames, (name) => name).length > 0;
  return !open.some((other) => selects(part, other) || selects(other, part));
}

/** The titles of a test's suites and its own, with a gap wherever another suite may stand. */
export function titlesOf(test: TestDefinition): Wording[] {
  return wordingsOf(test).map((wording) => (test.hasOtherSuites ? [null, ...wording] : wording));
}

function partsOf(file: ChosenFile, text: string, { separator = ' ', ignoresCase }: NameFilter): Part[] {
  const nameOf = (test: TestDefinition): Wording =>
    titlesOf(test)
      .flatMap((wording, index) => (index === 0 ? wording : [' ', ...wording]))
      .map((part) => (ignoresCase ? (part?.toLowerCase() ?? null) : part));
  const patternFor = (test: TestDefinition) => titlesOf(test).map(patternOf).join(separator);
  const others = file.others.map((test) => ({ test, name: nameOf(test) }));
  const vocabulary = textWithout(text, file.others).toLowerCase();
  const entries = file.chosen.map((test) => {
    const name = nameOf(test);
    const hasKnownGaps = name.includes(null) && test.cases !== null && !test.hasOtherSuites;
    const near = hasKnownGaps ? coinciding([name], others, (other) => other.name) : [];
    const foreign = near.filter((other) => hasForeignWord(other.name, vocabulary)).slice(0, mostExceptions);
    const exception = foreign.length > 0 ? `(?!${anyOf(foreign.map((other) => patternFor(other.test)))}$)` : '';
    const alike = hasKnownGaps ? near.filter((other) => !foreign.includes(other)) : undefined;
    return { name, alike, pattern: exception + patternFor(test) };
  });
  return inBatches(entries, ({ pattern }) => pattern.length).map((batch) => {
    const unjudged = batch.flatMap(({ name, alike }) => (alike ? [] : [name]));
    const alike = [...batch.flatMap(({ alike = [] }) => alike), ...coinciding(unjudged, others, ({ name }) => name)];
    return {
      file,
      patterns: batch.map(({ pattern }) => pattern),
      names: batch.map(({ name }) => name),
      otherNames: others.map(({ name }) => name),
      notes: alsoRuns(
        alike.map(({ test }) => test),
        "the runner's name filter can't tell them from a chosen test",
      ),
      length: batch.reduce((sum, { pattern }) => sum + pattern.length + 1, file.path.length + 3),
    };
  });
}

const mostExceptions = 20;
/** What formatting a value can add to a title. */
const formatterWords = 'undefined null true false nan infinity object array function anonymous symbol error';

/**
 * The gaps in the title of a test with a known table are filled from the file's text. So a name
 * with a word that only other tests use is none of its cases, and can safely be left out.
 */
function hasForeignWord(name: Wording, vocabulary: string): boolean {
  const words = name.flatMap((part) => part?.toLowerCase().match(/\p{L}{2,}/gu) ?? []);
  return words.some((word) => !vocabulary.includes(word) && !formatterWords.includes(word));
}

function textWithout(text: string, tests: TestDefinition[]): string {
  let [kept, from] = ['', 0];
  for (const [start, end] of tests.map(({ source }) => source.whole).sort((a, b) => a[0] - b[0])) {
    kept += `${text.slice(from, Math.max(from, start))} `;
    from = Math.max(from, end);
  }
  return kept + text.slice(from);
}
