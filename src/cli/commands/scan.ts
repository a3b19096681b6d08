import type { Command } from 'commander';
import { projectRoot } from '../../engine/root.js';
import { scan } from '../../engine/scan.js';
import { inventoryMarkdown } from '../../report/markdown.js';
import { inventoryText } from '../../report/text.js';
import { cacheOption, userCache } from '../cache.js';
import { definitionOptions } from '../definitions.js';
import { formatOption, json, print, textStyle, withProgress } from '../terminal.js';

export function addScan(program: Command): void {
  program
    .command('scan')
    .description('list the tests of a work tree, a commit or a plain folder')
    .argument('[dir]', 'a work tree, a bare repository or a folder (default: the repository that you are in)')
    .option('--rev <rev>', 'the revision to read (default: the files on disk)')
    .addOption(formatOption())
    .addOption(cacheOption())
    .action(
      async (
        dir: string | undefined,
        { rev, format, ...flags }: { rev?: string; format: string; cache: boolean },
        command: Command,
      ) => {
        const options = await definitionOptions(command);
        const inventory = await withProgress((onProgress) =>
          scan(dir ?? projectRoot(process.cwd()), { ...options, rev, onProgress, cache: userCache(flags) }),
        );
        if (format === 'json') print(json(inventory));
        else print(format === 'markdown' ? inventoryMarkdown(inventory) : inventoryText(inventory, textStyle()));
      },
    );
}
