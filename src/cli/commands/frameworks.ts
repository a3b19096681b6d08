import { join } from 'node:path';
import { type Command, Option } from 'commander';
import { readFromDisk, userDefinitionsFolder } from '../../definitions/disk.js';
import { definitionsFolder, definitionsFor, loadFrameworks } from '../../definitions/load.js';
import { passes, tryDefinition } from '../../definitions/trial.js';
import { projectRoot } from '../../engine/root.js';
import { RollcallError } from '../../model/errors.js';
import { frameworksText, listFrameworks, trialsText } from '../../report/frameworks.js';
import { visible } from '../../report/plain.js';
import { openTree } from '../../source/open.js';
import { modulesOf, registryFor, userDefinitions } from '../definitions.js';
import { json, print } from '../terminal.js';

interface AddOptions {
  catalogue?: string;
  user?: boolean;
  force?: boolean;
}

export function addFrameworks(program: Command): void {
  const frameworks = program.command('frameworks').description('list, test and add the definitions of frameworks');
  frameworks
    .command('list', { isDefault: true })
    .description('list the frameworks in force, with their origin')
    .argument('[dir]', 'a work tree, a bare repository or a folder (default: the repository that you are in)')
    .addOption(new Option('-f, --format <format>', 'output format').choices(['text', 'json']).default('text'))
    .action(list);
  frameworks
    .command('test')
    .description('check definitions and run their examples')
    .argument('[files...]', "YAML files (default: the repository's and your own)")
    .action(test);
  frameworks
    .command('add')
    .description('copy a definition into the repository, once its examples pass')
    .argument('<source>', 'a name in the catalogue, a YAML file, a folder, or an installed npm package')
    .option('--catalogue <index>', "the path or https URL of a catalogue's index (default: Rollcall's own)")
    .option('--user', 'copy it into your config folder instead')
    .option('--force', 'replace a definition of the same name')
    .action(add);
}

async function inForce(command: Command, dir = projectRoot(process.cwd())) {
  const registry = await registryFor(command);
  const { tree, top, close } = await openTree(dir);
  try {
    return { registry, files: { repository: await definitionsFor(tree, top), shared: await userDefinitions() } };
  } finally {
    await close();
  }
}

async function list(dir: string | undefined, { format }: { format: string }, command: Command): Promise<void> {
  const { registry, files } = await inForce(command, dir);
  const listing = listFrameworks(await loadFrameworks(files, registry), await modulesOf(command));
  print(format === 'json' ? json(listing) : frameworksText(listing));
  if (listing.problems.length > 0) process.exitCode = 1;
}

async function test(paths: string[], _options: object, command: Command): Promise<void> {
  const { registry, files } = await inForce(command);
  const chosen = paths.length > 0 ? await Promise.all(paths.map(readFromDisk)) : [...files.repository, ...files.shared];
  if (chosen.length === 0) {
    throw new RollcallError(
      'bad-input',
      `There is no definition to test. Put one in ${definitionsFolder}/, or name a file.`,
    );
  }
  const others = { ...files, repository: paths.length > 0 ? [...chosen, ...files.repository] : files.repository };
  const trials = await Promise.all(chosen.map((file) => tryDefinition(file, others, registry)));
  // Some faults, such as a name that is used twice, show only together.
  const together = paths.length > 0 ? [] : (await loadFrameworks(files, registry)).faults;
  for (const trial of trials.filter(({ faults }) => faults.length === 0)) {
    trial.faults = together.filter(({ file }) => file === trial.file).map(({ reason }) => reason);
  }
  print(trialsText(trials));
  if (!trials.every(passes)) process.exitCode = 1;
}

async function add(source: string, { catalogue, user, force = false }: AddOptions, command: Command): Promise<void> {
  const [{ definitionsFrom }, { install }] = await Promise.all([
    import('../../definitions/sources.js'),
    import('../../definitions/install.js'),
  ]);
  const { registry, files } = await inForce(command);
  const found = await definitionsFrom(source, process.cwd(), catalogue);
  const others = { ...files, repository: [...found, ...files.repository] };
  const trials = await Promise.all(found.map((file) => tryDefinition(file, others, registry)));
  print(trialsText(trials));
  const isProven = trials.every((trial) => passes(trial) && trial.examples.length > 0);
  if (!isProven)
    throw new RollcallError('bad-definition', 'Nothing was added: a definition needs examples, and they must pass.');

  const folder = user ? userDefinitionsFolder() : join(projectRoot(process.cwd()), definitionsFolder);
  const named = found.map((file, index) => ({ ...file, name: trials[index]?.name ?? '' }));
  const verbs = { added: 'Added', replaced: 'Replaced', unchanged: 'Already had' };
  for (const { name, path, outcome } of await install(named, folder, force)) {
    print(`${verbs[outcome]} ${name}: ${visible(path)}`);
  }
  if (!user) print('A scan uses it now; a review, once it is on the base branch.');
}
