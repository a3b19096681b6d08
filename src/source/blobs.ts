import { RollcallError, UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';
import type { Objects } from './objects.js';
import { isObjectId } from './revisions.js';
import type { Gap } from './tree.js';

/** Whether a git mode is a regular file's, not a symlink's, a submodule's or a folder's. */
export function isFileMode(mode: string): boolean {
  return mode.startsWith('100');
}

/** What a git mode stands for, if that is neither a file nor a folder. */
export function gapKindOf(mode: string): Gap['kind'] | undefined {
  if (mode === '120000') return 'symlink';
  return mode === '160000' ? 'submodule' : undefined;
}

export function tooLarge(): UnreadableFile {
  return new UnreadableFile(`the file is larger than the limit of ${limits.fileBytes / 1024 / 1024} MB`);
}

export function noSuchFile(): UnreadableFile {
  return new UnreadableFile('the file does not exist');
}

export async function readBlob(objects: Objects, id: string | undefined): Promise<Uint8Array> {
  if (id === undefined || !isObjectId(id)) throw noSuchFile();
  const object = await objects.read(id, limits.fileBytes).catch((error: unknown) => {
    if (error instanceof RollcallError && error.code === 'git-failed') return error.message;
    throw error;
  });
  if (typeof object === 'string') throw new UnreadableFile(`the file's content can't be read: ${object}`);
  if (!object.content) throw tooLarge();
  return object.content;
}
