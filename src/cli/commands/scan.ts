import type { Command } from 'commander';
import { projectRoot } from '../../engine/root.js';
import { scan } from '../../engine/scan.js';
import type { Inventory } from '../../model/inventory.js';
import { inventoryMarkdown } from '../../report/markdown.js';
import { inventoryText } from '../../report/text.js';
import { cacheOption, userCache } from '../cache.js';
import { definitionOptions } from '../definitions.js';
import { formatOption, print, printJson, textStyle, withProgress } from '../terminal.js';

export function addScan(program: Command): void {
  program
    .command('scan')
    .description('list the tests of a work tree, a commit or a plain folder')
    .argument('[dir]', 'a work tree, a bare repository or a folder (default: the repository that you are in)')
    .option('--rev <rev>', 'the revision to read (default: the files on disk)')
    .addOption(formatOption('html'))
    .addOption(cacheOption())
    .action(
      async (
        dir: string | undefined,
        { rev, format, ...flags }: { rev?: string; format: string; cache: boolean },
        command: Command,
      ) => {
        const options = await definitionOptions(command);
        const root = dir ?? projectRoot(process.cwd());
        const inventory = await withProgress((onProgress) =>
          scan(root, { ...options, rev, onProgress, cache: userCache(flags) }),
        );
        if (format === 'json') await printJson(inventory, 'files');
        else print(await render(inventory, format, root));
      },
    );
}

async function render(inventory: Inventory, format: string, root: string): Promise<string> {
  switch (format) {
    case 'markdown':
      return inventoryMarkdown(inventory);
    case 'html':
      return (await import('../../report/html/inventory-page.js')).inventoryHtml(inventory, root);
    default:
      return inventoryText(inventory, textStyle());
  }
}
