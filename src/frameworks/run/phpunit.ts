import type { Project } from '../../languages/language.js';
import { php } from '../../languages/php/index.js';
import { gather, groupBy } from '../../model/groups.js';
import { escapeRegExp } from '../../model/regexp.js';
import { folderOf } from '../../source/paths.js';
import type { ConfigScope } from '../scope.js';
import { inBatches, textBatches } from './batches.js';
import { withDependencies } from './dependencies.js';
import { launchers } from './launchers.js';
import { nearestFile, pathArgument } from './locate.js';
import type { ChosenFile, Planner, RunCommand } from './planner.js';
import { anyOf } from './titles.js';

/** The folder that PHPUnit is started in for a test file. */
export async function phpRoot(path: string, scope: ConfigScope | undefined, project: Project): Promise<string> {
  return scope?.base ?? folderOf((await nearestFile(path, ['composer.json'], project)) ?? '');
}

export const runPhpunit: Planner = async (files, project) => {
  const selections = (await Promise.all(files.map((file) => selectionsOf(file, project)))).flat();
  const commands: RunCommand[] = [];
  // Before version 10 the runner takes one path, so only a config's suites can bring several files together.
  for (const [{ folder }, group] of gather(selections, ({ folder, path, hasSuites }) => ({
    folder,
    path: hasSuites || path,
  }))) {
    const launch = await launchers.composer('phpunit', folder, project);
    for (const batch of inBatches(group, ({ pattern }) => pattern.length)) {
      const paths = new Set(batch.map(({ path }) => pathArgument(folder, path)));
      // What follows a method's name is its data set.
      const filter = `/^${anyOf(batch.map(({ pattern }) => pattern))}(?:$|[ #])/`;
      const argv = [...launch, '--filter', filter, ...(paths.size === 1 ? paths : [])];
      commands.push({ folder, argv, notes: batch.flatMap(({ notes }) => notes) });
    }
  }
  return commands;
};

async function selectionsOf({ path, chosen, scope }: ChosenFile, project: Project) {
  const folder = await phpRoot(path, scope, project);
  const hasSuites = scope !== undefined && !scope.permissive;
  const written = new Set([path, ...chosen.flatMap(({ needs = [] }) => needs)]);
  const outlines = await Promise.all([...written].map((file) => project.outline(php, file)));
  const methods = outlines.flatMap((outline) => outline?.classes.flatMap((declared) => declared.methods) ?? []);
  const dependenciesOf = (name: string) =>
    methods
      .flatMap((method) => (method.name === name ? method.marks : []))
      .filter((mark) => /^@depends$|\\Depends(Using\w+)?$/.test(mark.name))
      .flatMap(({ values }) => values.filter((value) => /^\w+$/.test(value)).slice(0, 1));
  return [...groupBy(chosen, ({ suite }) => suite.join())].flatMap(([className, tests]) => {
    const fullName = outlines[0]?.classes.find(({ name }) => name === className)?.fullName ?? className;
    const { names, notes } = withDependencies(
      tests.map(({ name }) => name),
      dependenciesOf,
    );
    return textBatches(names).map((batch) => ({
      folder,
      path,
      hasSuites,
      notes,
      pattern: `${escapeRegExp(fullName)}::${anyOf(batch)}`,
    }));
  });
}
