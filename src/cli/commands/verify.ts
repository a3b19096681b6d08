import { type Command, Option } from 'commander';
import { projectRoot } from '../../engine/root.js';
import { visible } from '../../report/plain.js';
import { definitionOptions } from '../definitions.js';
import { json, print } from '../terminal.js';

export function addVerify(program: Command): void {
  program
    .command('verify')
    .description("compare the inventory with what the project's own runners list (this executes the project's code)")
    .argument('[dir]', 'a work tree or a folder (default: the repository that you are in)')
    .option('--framework <name>', 'check only this framework; may be repeated', (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .addOption(new Option('-f, --format <format>', 'output format').choices(['text', 'json']).default('text'))
    .action(async (dir: string | undefined, flags: { framework?: string[]; format: string }, command: Command) => {
      const { verify } = await import('../../runners/verify.js');
      const { runnerFailuresText, verificationText } = await import('../../report/verification.js');
      const options = { ...(await definitionOptions(command)), frameworks: flags.framework, onStart: announce };
      const result = await verify(dir ?? projectRoot(process.cwd()), options);
      const failures = runnerFailuresText(result);
      process.exitCode = failures ? 2 : Number(result.differences.length > 0);
      process.stderr.write(failures);
      print(flags.format === 'json' ? json(result) : verificationText(result));
    });
}

function announce(framework: string, cwd: string): void {
  if (process.stderr.isTTY) process.stderr.write(`Asking ${framework} in ${visible(cwd)}…\n`);
}
