import { createHash, randomUUID } from 'node:crypto';
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { limits } from '../model/limits.js';

/** Remembers results between runs. It only ever saves time: whatever goes wrong with it is a miss. */
export interface Cache {
  get<T>(key: string): T | undefined;
  set(key: string, value: unknown): void;
}

const entryName = /^[0-9a-f]{64}(\.[\w-]+)?$/;
const checksumBytes = 32;
/** What a file costs on disk at the least. */
const blockBytes = 4096;

const digest = (...parts: (string | Uint8Array)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();

/**
 * One file an entry, put in place by a rename, so that runs can share the folder. `version` must
 * change whenever the code that makes the values does; older entries then age out.
 */
export function openCache(parent: string, version: string, mostBytes = limits.cacheBytes): Cache {
  const folder = join(parent, 'entries');
  const nameOf = (key: string) => digest(`${version} ${process.versions.v8} ${key}`).toString('hex');
  return {
    get: <T>(key: string) =>
      attempt(() => {
        const name = nameOf(key);
        if (!statSync(join(folder, name), { throwIfNoEntry: false })?.isFile()) return undefined;
        const bytes = readFileSync(join(folder, name));
        const payload = bytes.subarray(checksumBytes);
        return digest(name, payload).equals(bytes.subarray(0, checksumBytes)) ? (deserialize(payload) as T) : undefined;
      }),
    set: (key, value) =>
      attempt(() => {
        const name = nameOf(key);
        const payload = serialize(value);
        if (payload.length > mostBytes / 4) return;
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        const temporary = join(folder, `${name}.${randomUUID()}`);
        writeFileSync(temporary, Buffer.concat([digest(name, payload), payload]));
        renameSync(temporary, join(folder, name));
        account(folder, payload.length + checksumBytes, mostBytes);
      }),
  };
}

/** The tally has one byte for each block in use, so that its size tells when to prune, without a listing or a lock. */
function account(folder: string, bytes: number, mostBytes: number): void {
  const tally = join(folder, 'tally');
  appendFileSync(tally, Buffer.alloc(Math.ceil(bytes / blockBytes)));
  if (statSync(tally).size * blockBytes <= mostBytes) return;
  const entries = readdirSync(folder)
    .filter((name) => entryName.test(name))
    .flatMap((name) => {
      const stats = statSync(join(folder, name), { throwIfNoEntry: false });
      return stats ? [{ name, written: stats.mtimeMs, blocks: Math.ceil(stats.size / blockBytes) }] : [];
    });
  let kept = 0;
  for (const { name, blocks } of entries.sort((a, b) => b.written - a.written)) {
    if ((kept + blocks) * blockBytes <= mostBytes / 2) kept += blocks;
    else rmSync(join(folder, name), { force: true });
  }
  writeFileSync(tally, Buffer.alloc(kept));
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
