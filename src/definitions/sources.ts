import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { RollcallError } from '../model/errors.js';
import { openCatalogue } from './catalogue.js';
import { definitionsOnDisk, type ReadDefinition, readFromDisk } from './disk.js';
import { isYamlName } from './load.js';

/** Where an npm package keeps its definitions. */
const packageFolder = 'rollcall';
const packageName = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/;

/**
 * The definitions that `source` names: a YAML file or a folder of them, an entry of the catalogue, or a
 * package that is installed for `dir`. Nothing is installed, and no code of the package runs.
 */
export async function definitionsFrom(source: string, dir: string, catalogue?: string): Promise<ReadDefinition[]> {
  if (catalogue === undefined) {
    if (source.startsWith('npm:')) return fromPackage(source.slice('npm:'.length), dir);
    if (/^https?:\/\//i.test(source)) {
      throw new RollcallError('bad-input', 'A URL needs a checksum. Give a name, and an index with --catalogue URL.');
    }
    if (isYamlName(source) || !packageName.test(source)) return fromPath(source);
  }
  const { entries, read } = await openCatalogue(catalogue);
  const entry = entries.find(({ name }) => name === source);
  if (entry) return [await read(entry)];
  if (catalogue === undefined && installedAt(source, dir)) return fromPackage(source, dir);
  if (catalogue === undefined && existsSync(source)) return fromPath(source);
  const lack =
    catalogue === undefined ? 'is no path, installed package or entry of the catalogue' : 'is not in the catalogue';
  throw new RollcallError('bad-input', `${source} ${lack}, which has ${entries.map(({ name }) => name).join(', ')}.`);
}

async function fromPath(path: string): Promise<ReadDefinition[]> {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [await readFromDisk(path)];
  const files = await definitionsOnDisk(path);
  if (files.length === 0) throw new RollcallError('bad-input', `${path} holds no YAML file.`);
  return files;
}

async function fromPackage(name: string, dir: string): Promise<ReadDefinition[]> {
  const folder = packageName.test(name) && installedAt(name, dir);
  if (!folder)
    throw new RollcallError('bad-input', `The package ${name} is not installed in ${dir}. Install it first.`);
  const files = await definitionsOnDisk(join(folder, packageFolder));
  if (files.length > 0) return files;
  throw new RollcallError('bad-input', `The package ${name} has no definitions: it has no ${packageFolder}/*.yml.`);
}

function installedAt(name: string, dir: string): string | undefined {
  for (let above = resolve(dir); ; above = dirname(above)) {
    const folder = join(above, 'node_modules', name);
    if (existsSync(join(folder, 'package.json'))) return folder;
    if (above === dirname(above)) return undefined;
  }
}
