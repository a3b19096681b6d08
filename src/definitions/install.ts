import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { readYaml } from '../syntax/yaml.js';
import { definitionsOnDisk, type ReadDefinition } from './disk.js';
import { definitionSchema } from './schema.js';

export interface Installation {
  name: string;
  path: string;
  outcome: 'added' | 'replaced' | 'unchanged';
}

/** Copies definitions into a folder, byte for byte. If one of them can't go there, none is written. */
export async function install(
  definitions: (ReadDefinition & { name: string })[],
  folder: string,
  mayReplace: boolean,
): Promise<Installation[]> {
  const present = await definitionsOnDisk(folder);
  const nameIn = ({ content }: ReadDefinition) => readYaml(content, definitionSchema).value?.name;
  const plans = definitions.map(({ name, content }, index) => {
    if (definitions.findIndex((other) => other.name === name) < index) {
      throw new RollcallError('bad-definition', `Two of the definitions are named ${name}.`);
    }
    const usual = join(folder, `${name}.yml`);
    const old = present.find((one) => nameIn(one) === name) ?? present.find(({ file }) => file === usual);
    const outcome = !old ? 'added' : Buffer.compare(old.content, content) === 0 ? 'unchanged' : 'replaced';
    if (outcome === 'replaced' && !mayReplace) {
      throw new RollcallError('bad-input', `${old?.file} is there already, and differs. --force replaces it.`);
    }
    return { name, content, path: old?.file ?? usual, outcome } as const;
  });
  for (const { path, content } of plans.filter(({ outcome }) => outcome !== 'unchanged'))
    await write(path, content, folder);
  return plans.map(({ name, path, outcome }) => ({ name, path, outcome }));
}

/** By renaming, so that a failure leaves the old file whole, and a link is replaced rather than written through. */
async function write(path: string, content: Uint8Array, folder: string): Promise<void> {
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await mkdir(folder, { recursive: true });
    await writeFile(draft, content, { flag: 'wx' });
    await rename(draft, path);
  } catch (cause) {
    await rm(draft, { force: true }).catch(() => {});
    throw new RollcallError('bad-input', `Can't write ${path}: ${(cause as Error).message}`, { cause });
  }
}
