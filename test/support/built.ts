import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

/** CI points these at the committed dist/ and at Node 24. */
export const builtFolder = resolve(process.env.ROLLCALL_TEST_DIST ?? '.build');
export const nodeBinary = process.env.ROLLCALL_TEST_NODE ?? process.execPath;

export const builtFile = (name: string) => resolve(builtFolder, name);

/** Runs the built command line. */
export function runCli(args: string[], options = {}) {
  const { status, stdout, stderr } = spawnSync(nodeBinary, [builtFile('cli.js'), ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}
