import type { Project } from '../languages/language.js';
import { UnreadableFile } from '../model/errors.js';
import type { Exclusion } from '../model/test.js';
import type { TestDefinition } from './definition.js';
import { guardedTest } from './patterns.js';
import type { TitleFilter } from './scope.js';

/** Tells why no run takes a test, given the title filters of each run. A filter that can't be applied lets all pass. */
export function titleExcluder(
  runs: TitleFilter[][],
  project: Project,
): (test: TestDefinition) => Exclusion | undefined {
  const refusers = runs.map((filters) => filters.map((filter) => ({ filter, refuses: refuserOf(filter, project) })));
  return (test) => {
    const refusals = refusers.map((run) => run.find(({ refuses }) => refuses(test))?.filter);
    const [filter] = refusals;
    if (!filter || refusals.includes(undefined)) return undefined;
    const { file, line, setting, written, inverted } = filter;
    return { file, line, reason: `${setting} (${written}) ${inverted ? 'leaves out' : "doesn't cover"} the title` };
  };
}

function refuserOf({ value, flags = '', inverted, file, line }: TitleFilter, project: Project) {
  let matches: ((title: string) => boolean) | undefined;
  return (test: TestDefinition): boolean => {
    const isWhole = test.cases === 1 && !test.source.rows?.length && !test.hasOtherSuites && !test.shared;
    if (!isWhole || test.plainName !== undefined || test.plainSuite) return false;
    try {
      matches ??= guardedTest(new RegExp(value, flags.replace(/[gy]/g, '')), value.slice(0, 200));
      return matches([...test.suite, test.name].join(' ')) === inverted;
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof SyntaxError)) throw error;
      project.report(file, `line ${line}: ${error.message}`);
      // A pattern that is too slow once is not tried again.
      matches = () => !inverted;
      return false;
    }
  };
}
