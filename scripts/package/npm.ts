import { run } from '../../src/runners/process.js';

/** Runs the npm that started this script. Through Node, since on Windows `npm` itself needs a shell. */
export async function npm(cwd: string, ...args: string[]): Promise<string> {
  const script = process.env.npm_execpath;
  if (!script) throw new Error('Start this with "npm run check:package".');
  // npm hands this repository's .npmrc down, which a user doesn't have.
  const env = { npm_config_ignore_scripts: 'false' };
  return (await run(process.execPath, [script, ...args], { cwd, env, label: `npm ${args.join(' ')}` })).stdout;
}
