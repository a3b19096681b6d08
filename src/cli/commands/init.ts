import type { Command } from 'commander';
import { definitionOptions } from '../definitions.js';
import { print } from '../terminal.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('show the tests that are detected, and write a workflow and a policy where there are none')
    .argument('[dir]', 'a folder of the repository', '.')
    .option('--uses <action>', 'where the Action is: OWNER/REPOSITORY@REF or ./FOLDER (default: a placeholder)')
    .action(async (dir: string, { uses }: { uses?: string }, command: Command) => {
      const { setUp } = await import('../init/set-up.js');
      print(await setUp(dir, uses, await definitionOptions(command)));
    });
}
