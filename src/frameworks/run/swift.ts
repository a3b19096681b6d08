import type { Project } from '../../languages/language.js';
import { gather } from '../../model/groups.js';
import { escapeRegExp } from '../../model/regexp.js';
import { folderOf, relativeTo } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import { inBatches } from './batches.js';
import { nearestFile } from './locate.js';
import { alsoRuns } from './notes.js';
import type { ChosenFile, NoCommand, Planner, RunCommand } from './planner.js';
import { anyOf } from './titles.js';

/** What ends a function's name in a test's id: nothing for XCTest, its parameters for Swift Testing. */
export function runSwift(ending: '$' | '\\('): Planner {
  return async (files, project) => {
    const located = await Promise.all(
      files.map(async (file) => ({ file, home: await nearestFile(file.path, ['Package.swift'], project) })),
    );
    const commands: (RunCommand | NoCommand)[] = [];
    for (const [home, group] of gather(located, ({ home }) => home)) {
      if (home === undefined) {
        const reason = 'it is in no Swift package, and xcodebuild needs a scheme and a destination';
        commands.push(...group.map(({ file }) => ({ path: file.path, reason })));
        continue;
      }
      const ids = (await Promise.all(group.map(({ file }) => idsOf(file, home, project)))).flat();
      for (const batch of inBatches(ids, ({ pattern }) => pattern.length)) {
        const argv = ['swift', 'test', '--filter', `^${anyOf(batch.map(({ pattern }) => pattern))}${ending}`];
        commands.push({ folder: folderOf(home), argv, notes: batch.flatMap(({ notes }) => notes) });
      }
    }
    return commands;
  };
}

/** An id is `Module.Suite/Inner/name`. */
async function idsOf({ path, chosen, others }: ChosenFile, manifest: string, project: Project) {
  const target = /^Tests\/([\w-]+)\//.exec(relativeTo(folderOf(manifest), path))?.[1];
  const text = (await project.peek(manifest)) ?? '';
  const isTarget = target !== undefined && text.includes(`"${target}"`) && !/\bpath:\s*"Tests/.test(text);
  const module = isTarget ? target.replaceAll('-', '_') : '\\w+';
  const idOf = ({ suite, name }: TestDefinition) =>
    [...suite, name]
      .map((part) => (/^\w+$/.test(part) ? part : `\`?${escapeRegExp(part.replaceAll('`', ''))}\`?`))
      .join('/');
  return chosen.map((test) => ({
    pattern: `${module}\\.${idOf(test)}`,
    notes: alsoRuns(
      others.filter((other) => other.name === test.name && idOf(other) === idOf(test)),
      'the filter goes by the name without its parameters',
    ),
  }));
}
