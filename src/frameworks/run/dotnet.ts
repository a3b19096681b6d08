import { csharp } from '../../languages/csharp/index.js';
import type { Project } from '../../languages/language.js';
import { gather } from '../../model/groups.js';
import { folderOf, nameOf } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import { inBatches } from './batches.js';
import { nearestFile, pathArgument } from './locate.js';
import { alsoRuns } from './notes.js';
import type { ChosenFile, NoCommand, Planner, RunCommand } from './planner.js';

export interface DotnetSelecting {
  /** The arguments of a test or its fixture are part of its fully qualified name. */
  namesCases?: boolean;
}

export function runDotnet(selecting: DotnetSelecting = {}): Planner {
  return async (files, project) => {
    const located = await Promise.all(
      files.map(async (file) => ({ file, home: await nearestFile(file.path, [/\.csproj$/i], project) })),
    );
    const commands: (RunCommand | NoCommand)[] = [];
    for (const [home, group] of gather(located, ({ home }) => home)) {
      if (home === undefined) {
        commands.push(...group.map(({ file }) => ({ path: file.path, reason: 'no project file is above the file' })));
        continue;
      }
      const conditions = (await Promise.all(group.map(({ file }) => conditionsOf(file, selecting, project)))).flat();
      for (const batch of inBatches(conditions, ({ condition }) => condition.length)) {
        const filter = [...new Set(batch.map(({ condition }) => condition))].join('|');
        const argv = ['dotnet', 'test', pathArgument('', nameOf(home)), '--filter', filter];
        commands.push({ folder: folderOf(home), argv, notes: batch.flatMap(({ notes }) => notes) });
      }
    }
    return commands;
  };
}

async function conditionsOf({ path, chosen, others }: ChosenFile, { namesCases }: DotnetSelecting, project: Project) {
  const types = (await project.outline(csharp, path))?.types ?? [];
  const siblingsOf = ({ suite }: TestDefinition) => others.filter((other) => `${other.suite}` === `${suite}`);
  const conditions = chosen.map(async (test) => {
    const candidates = types.filter(({ outer, name }) => `${[...outer, name]}` === `${test.suite}`);
    const type = candidates.find(({ line, endLine }) => line <= test.line && test.line <= endLine) ?? candidates[0];
    const className = [type?.namespace, test.suite.join('+')].filter(Boolean).join('.').replaceAll('@', '');
    const fullName = `${className}.${test.name.replace('@', '')}`;
    const hasCases = namesCases && (test.cases !== 1 || Boolean(test.source.rows?.length));
    const texts = hasCases ? await Promise.all([path, test.source.file].map((file) => project.peek(file))) : [];
    if (type?.arity || texts.some((text) => /TestName|SetName|TestFixture(Source)?\s*\([^)]/.test(text ?? ''))) {
      const notes = [`Runs every test whose name holds ${className}: its cases may have names of their own.`];
      return { condition: `FullyQualifiedName~${className}`, notes };
    }
    const alike = siblingsOf(test).filter(({ name }) => (hasCases ? name.startsWith(test.name) : name === test.name));
    const notes = alsoRuns(alike, "the name filter can't tell them from a chosen test");
    return { condition: `FullyQualifiedName${hasCases ? '~' : '='}${fullName}`, notes };
  });
  return Promise.all(conditions);
}
