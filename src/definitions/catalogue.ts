import { createHash } from 'node:crypto';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import * as z from 'zod';
import { RollcallError } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { readYaml } from '../syntax/yaml.js';
import { type ReadDefinition, readFromDisk } from './disk.js';

/** Defined by the build, which copies the catalogue beside the bundle. */
declare const ROLLCALL_BUNDLED: true | undefined;

const indexSchema = z.object({
  frameworks: z.array(
    z.object({
      name: z.string(),
      description: z.string().optional(),
      file: z.string().regex(/^(?:\w[\w.-]*\/)*\w[\w.-]*$/, 'expected a path below the index, such as ava.yml'),
      sha256: z.string().regex(/^[0-9a-f]{64}$/, 'expected 64 lower-case hexadecimal digits'),
    }),
  ),
});

export type CatalogueEntry = z.infer<typeof indexSchema>['frameworks'][number];

export interface Catalogue {
  entries: CatalogueEntry[];
  /** Refuses a file that doesn't have its entry's checksum. */
  read(entry: CatalogueEntry): Promise<ReadDefinition>;
}

export const checksumOf = (content: Uint8Array) => createHash('sha256').update(content).digest('hex');

/** `place` is the path or https URL of an index, or the folder that holds index.json; by default our own. */
export async function openCatalogue(place?: string): Promise<Catalogue> {
  const index = indexAt(place);
  const { file, content } = await load(index);
  const { value, faults } = readYaml(content, indexSchema);
  if (!value || faults.length > 0) {
    const causes = faults.map(({ line, message }) => `line ${line}: ${message}`).join('\n');
    throw new RollcallError('bad-input', `${file} is not a catalogue's index.\n${causes}`);
  }
  return {
    entries: value.frameworks,
    async read(entry) {
      const found = await load(new URL(entry.file, index));
      if (checksumOf(found.content) === entry.sha256) return found;
      throw new RollcallError('bad-definition', `${found.file} doesn't have the checksum that ${file} gives for it.`);
    },
  };
}

function indexAt(place: string | undefined): URL {
  if (place === undefined) {
    const root = typeof ROLLCALL_BUNDLED === 'undefined' ? '../../' : '';
    return new URL(`${root}catalogue/index.json`, import.meta.url);
  }
  if (!/^[a-z][a-z0-9+.-]+:\/\//i.test(place)) {
    const isFolder = statSync(place, { throwIfNoEntry: false })?.isDirectory();
    return pathToFileURL(isFolder ? join(place, 'index.json') : place);
  }
  if (!URL.canParse(place)) throw new RollcallError('bad-input', `${place} is not a valid URL.`);
  return secure(new URL(place));
}

/** Plain http is for a catalogue on this machine. */
function secure(url: URL): URL {
  const isLocal = url.protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname);
  if (url.username || url.password) throw new RollcallError('bad-input', "A catalogue's URL can't hold credentials.");
  if (url.protocol === 'https:' || isLocal) return url;
  throw new RollcallError('bad-input', `${url} is not an https URL. Give a path or an https URL for a catalogue.`);
}

async function load(url: URL): Promise<ReadDefinition> {
  if (url.protocol === 'file:') return readFromDisk(fileURLToPath(url));
  try {
    return { file: url.href, content: await download(url, AbortSignal.timeout(30_000)) };
  } catch (error) {
    if (error instanceof RollcallError || !(error instanceof Error)) throw error;
    const cause = error.cause instanceof Error ? error.cause : error;
    throw new RollcallError('fetch-failed', `Can't fetch ${url}: ${cause.message}.`, { cause });
  }
}

async function download(url: URL, signal: AbortSignal, redirectsLeft = 5): Promise<Uint8Array> {
  const response = await fetch(url, { signal, redirect: 'manual' });
  if (!response.ok) {
    await response.body?.cancel();
    const target = response.headers.get('location');
    if (!target || redirectsLeft === 0) throw new Error(`the server answered ${response.status}`);
    return download(secure(new URL(target, url)), signal, redirectsLeft - 1);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > limits.configBytes) throw new Error(`it is over the limit of ${limits.configBytes / 1024} KB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
