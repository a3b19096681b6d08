import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RollcallError } from '../model/errors.js';

export interface NodePackage {
  folder: string;
  /** Such as "jest 30.2.0". */
  version: string;
  /** The script behind its command. Run by Node itself, it needs no shell on Windows. */
  bin: string;
}

interface Manifest {
  version: string;
  bin?: string | Record<string, string>;
}

/** The project's own copy of a package: in `dir`'s node_modules or a workspace's above it, never a global one. */
export function findPackage(dir: string, name: string, command = name): NodePackage {
  for (let above = resolve(dir); ; above = dirname(above)) {
    const folder = join(above, 'node_modules', name);
    if (existsSync(join(folder, 'package.json'))) return readPackage(realpathSync(folder), name, command);
    if (above === dirname(above)) break;
  }
  throw new RollcallError(
    'runner-missing',
    `${name} is not installed in ${dir}. Install the project's dependencies, or add it: npm install --save-dev ${name}`,
  );
}

function readPackage(folder: string, name: string, command: string): NodePackage {
  const { version, bin }: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const script = typeof bin === 'string' ? bin : bin?.[command];
  if (!script) throw new RollcallError('runner-missing', `${folder} has no ${command} command. Reinstall ${name}.`);
  return { folder, version: `${name} ${version}`, bin: join(folder, script) };
}
