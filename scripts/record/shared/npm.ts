import { run } from '../../../src/runners/process.js';

/** Installs the versions that the fixture's package.json pins. */
export async function npmInstall(dir: string): Promise<void> {
  const args = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'];
  // On Windows `npm` is a batch file; under `npm run` or `npx` the script behind it is known.
  const script = process.env.npm_execpath;
  await (script?.endsWith('npm-cli.js')
    ? run(process.execPath, [script, ...args], { cwd: dir, label: 'npm' })
    : run('npm', args, { cwd: dir }));
}
