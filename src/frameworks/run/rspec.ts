import type { Project } from '../../languages/language.js';
import { gather } from '../../model/groups.js';
import { folderOf } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import type { ConfigScope } from '../scope.js';
import { inBatches, textBatches } from './batches.js';
import { launchers } from './launchers.js';
import { nearestFile, pathArgument } from './locate.js';
import { alsoRuns } from './notes.js';
import type { ChosenFile, Planner, RunCommand } from './planner.js';

/** The folder that Ruby is started in for a test file. */
export async function rubyRoot(path: string, scope: ConfigScope | undefined, project: Project): Promise<string> {
  return (
    scope?.base ?? folderOf((await nearestFile(path, ['Gemfile', 'gems.rb', /\.gemspec$/, 'Rakefile'], project)) ?? '')
  );
}

export const runRspec: Planner = async (files, project) => {
  const rooted = await Promise.all(
    files.map(async (file) => ({ file, folder: await rubyRoot(file.path, file.scope, project) })),
  );
  const commands: RunCommand[] = [];
  for (const [folder, group] of gather(rooted, ({ folder }) => folder)) {
    const launch = await launchers.bundler('rspec', folder, project);
    const places = (await Promise.all(group.map(({ file }) => placesOf(file, folder, project)))).flat();
    for (const batch of inBatches(places, ({ place }) => place.length)) {
      commands.push({
        folder,
        argv: [...launch, ...batch.map(({ place }) => place)],
        notes: batch.flatMap(({ notes }) => notes),
      });
    }
    for (const { args, notes } of group.flatMap(({ file }) => searchesOf(file, folder))) {
      commands.push({ folder, argv: [...launch, ...args], notes });
    }
  }
  return commands;
};

/** Whether other files run the example, which no line of its own file can then select. */
function isLent({ shared, needs = [] }: TestDefinition, path: string): boolean {
  return shared === true || needs.some((file) => file !== path);
}

async function placesOf({ path, chosen, others }: ChosenFile, folder: string, project: Project) {
  const own = chosen.filter((test) => !isLent(test, path));
  const source = ((await project.peek(path)) ?? '').split('\n');
  // RSpec places an example where its block opens, and takes the last one that is placed up to a line.
  const opensBlock = (line: number) => /(\bdo|\{)\s*(\|[^|]*\|)?\s*$/.test(source[line - 1] ?? '');
  const lines = new Set(own.map(({ line, endLine }) => (opensBlock(line) ? line : endLine)));
  const notes = alsoRuns(
    others.filter(({ line }) => lines.has(line)),
    'they share a line with a chosen example',
  );
  return textBatches([...lines].map(String)).map((batch) => ({
    place: [pathArgument(folder, path), ...batch].join(':'),
    notes,
  }));
}

/** Shared examples go by their descriptions, in the files that include them. */
function searchesOf({ path, chosen }: ChosenFile, folder: string) {
  const lent = chosen.filter((test) => isLent(test, path));
  return gather(lent, ({ needs = [] }) => needs.filter((file) => file.endsWith('_spec.rb')).sort()).flatMap(
    ([users, tests]) => {
      const given = users.map((user) => pathArgument(folder, user));
      const paths = textBatches(given).length === 1 ? given : [];
      const titles = tests.map(({ name, unnamed }) => (unnamed ? '' : name.replace(/#\{.*/s, '')));
      if (titles.includes(''))
        return [{ args: paths, notes: [`Runs whole files: a shared example of ${path} has no fixed description.`] }];
      return textBatches(titles).map((batch) => ({
        args: [...paths, ...batch.map((title) => `--example=${title}`)],
        notes: [`Also runs any other example whose description holds that of a shared example of ${path}.`],
      }));
    },
  );
}
