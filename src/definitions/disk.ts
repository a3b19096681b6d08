import { readdir, readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { compareText } from '../source/paths.js';
import { isYamlName } from './load.js';

export interface ReadDefinition {
  file: string;
  content: Uint8Array;
}

/** Where a user keeps the definitions that hold for all of their repositories. */
export function userDefinitionsFolder(env = process.env, platform = process.platform): string {
  const configs = env.XDG_CONFIG_HOME || (platform === 'win32' && env.APPDATA) || join(homedir(), '.config');
  return join(env.ROLLCALL_CONFIG_DIR || join(configs, 'rollcall'), 'frameworks');
}

/** The YAML files directly in a folder; none if there is no such folder. */
export async function definitionsOnDisk(folder: string): Promise<ReadDefinition[]> {
  const names = await readdir(folder).catch(() => []);
  const files = names.filter(isYamlName).sort(compareText);
  return Promise.all(files.map((name) => readFromDisk(join(folder, name))));
}

export async function readFromDisk(file: string): Promise<ReadDefinition> {
  const refuse = (cause: string) => new RollcallError('bad-input', `Can't read ${file}: ${cause}.`);
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw refuse('it is not a file');
    if (stats.size > limits.configBytes) throw refuse(`it is over the limit of ${limits.configBytes / 1024} KB`);
    return { file, content: await readFile(file) };
  } catch (error) {
    if (error instanceof RollcallError) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    throw refuse(code === 'ENOENT' ? 'there is no such file' : message);
  }
}
