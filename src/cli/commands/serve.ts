import { type Command, Option } from 'commander';
import type { Role } from '../../app/config.js';
import { RollcallError } from '../../model/errors.js';

export function addServe(program: Command): void {
  const role = new Option('--role <role>', 'take deliveries, do the work, or both; the first two need DATABASE_URL');
  program
    .command('serve')
    .description('run the GitHub App, configured by the environment or .env')
    .addOption(role.choices(['web', 'worker', 'all']).default('all'))
    .action(async (options: { role: Role }) => {
      try {
        await (await import('../../app/serve.js')).serve(options.role);
      } catch (cause) {
        if ((cause as NodeJS.ErrnoException).code !== 'ERR_MODULE_NOT_FOUND') throw cause;
        const remedy = 'Install Rollcall with npm, or run "npm ci" in its checkout.';
        throw new RollcallError(
          'bad-input',
          `serve needs the package's dependencies. ${remedy}\n${(cause as Error).message}`,
          { cause },
        );
      }
    });
}
