import { closeSync, constants, fstatSync, lstatSync, openSync, readdirSync, readFileSync, type Stats } from 'node:fs';
import { sep } from 'node:path';
import { UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { noSuchFile, tooLarge } from './blobs.js';
import { isTreePath } from './listing.js';
import { decodePath, encodePath } from './path-bytes.js';
import { folderOf } from './paths.js';
import type { Folder } from './tree.js';

/**
 * The regular files below a folder, reached through no symlink. The calls are synchronous: for small local
 * files that is several times faster, and any number of concurrent reads holds one descriptor.
 */
export interface Disk {
  /** Also true where permissions hide the answer, since unknown is not absent. */
  mayBeFile(path: string): boolean;
  isSymlink(path: string): boolean;
  /** Undefined if there is no such folder. Throws UnreadableFile if it can't be listed. */
  folder(path: string): Folder | undefined;
  read(path: string): Buffer;
}

// Should the file be swapped after the check, neither follow a link nor wait for a FIFO's writer.
const readFlags = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

export function diskAt(root: string): Disk {
  const locate = (path: string) => Buffer.concat([Buffer.from(root + sep), encodePath(path)]);
  const mayBe = (path: string, test: (stats: Stats) => boolean, ifHidden = true): boolean => {
    if (!isTreePath(path) || (sep !== '/' && path.includes(sep)) || !mayBeFolder(folderOf(path))) return false;
    try {
      return test(lstatSync(locate(path)));
    } catch (error) {
      return ifHidden && !['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(codeOf(error));
    }
  };
  const folders = new Map([['', true]]);
  const mayBeFolder = (path: string) => {
    const answer = folders.get(path) ?? mayBe(path, (stats) => stats.isDirectory());
    folders.set(path, answer);
    return answer;
  };
  const mayBeFile = (path: string) => mayBe(path, (stats) => stats.isFile());

  return {
    mayBeFile,
    isSymlink: (path) => mayBe(path, (stats) => stats.isSymbolicLink(), false),
    folder: (path) => (mayBeFolder(path) ? listFolder(locate(path)) : undefined),
    read(path) {
      if (!mayBeFile(path)) throw noSuchFile();
      try {
        return readFile(locate(path));
      } catch (error) {
        if (error instanceof UnreadableFile) throw error;
        throw unreadable('file', error);
      }
    },
  };
}

function listFolder(location: Buffer): Folder | undefined {
  try {
    const entries = readdirSync(location, { withFileTypes: true, encoding: 'buffer' });
    return {
      files: entries.filter((entry) => entry.isFile()).map(({ name }) => decodePath(name)),
      folders: entries.filter((entry) => entry.isDirectory()).map(({ name }) => decodePath(name)),
    };
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw unreadable('folder', error);
  }
}

function readFile(location: Buffer): Buffer {
  const descriptor = openSync(location, readFlags);
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw noSuchFile();
    if (stats.size > limits.fileBytes) throw tooLarge();
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function unreadable(what: 'file' | 'folder', cause: unknown): UnreadableFile {
  const code = codeOf(cause);
  const why = code === 'EACCES' || code === 'EPERM' ? 'permission denied' : code;
  return new UnreadableFile(`the ${what} can't be read: ${why}`, { cause });
}

function codeOf(error: unknown): string {
  return String(error instanceof Error && 'code' in error ? error.code : error);
}
