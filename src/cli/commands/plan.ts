import { type Command, Option } from 'commander';
import { review } from '../../engine/review.js';
import { visible } from '../../report/plain.js';
import { planScript } from '../../report/plan.js';
import { cacheOption, userCache } from '../cache.js';
import { definitionOptions } from '../definitions.js';
import { json, print, withProgress } from '../terminal.js';

interface Flags {
  base?: string;
  head?: string;
  format: string;
  cache: boolean;
}

export function addPlan(program: Command): void {
  program
    .command('plan')
    .description('print the commands that run just the added and changed tests (this is not impact analysis)')
    .argument('[dir]', 'a work tree or a bare repository', '.')
    .option('--base <rev>', 'the branch or commit that the change is meant for (default: the default branch)')
    .option('--head <rev>', 'the revision to plan for (default: the work tree, uncommitted files included)')
    .addOption(new Option('-f, --format <format>', 'output format').choices(['text', 'json']).default('text'))
    .addOption(cacheOption())
    .action(async (dir: string, { format, ...flags }: Flags, command: Command) => {
      const options = {
        ...(await definitionOptions(command)),
        base: flags.base,
        head: flags.head,
        cache: userCache(flags),
      };
      const result = await withProgress((onProgress) => review(dir, { ...options, plan: true, onProgress }));
      const { schemaVersion, base, head, plan, problems } = result;
      if (format === 'json') return print(json({ schemaVersion, base, head, ...plan, problems }));
      if (plan) print(planScript(plan));
      for (const { file, reason } of problems) {
        process.stderr.write(`rollcall: the plan may lack tests. ${visible(`${file}: ${reason}`)}\n`);
      }
    });
}
