import { RollcallError } from '../model/errors.js';
import { limits } from '../model/limits.js';
import { compareText, foldersAbove } from './paths.js';
import type { FileEntry, Folder, Gap } from './tree.js';

/** Whether a path stays inside its tree. Git can store names that don't, though it won't check them out. */
export function isTreePath(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)|\0/.test(path);
}

export function checkFileCount(count: number): void {
  if (count <= limits.files) return;
  const most = limits.files.toLocaleString('en');
  throw new RollcallError('bad-input', `There are more than ${most} files, which is the most that Rollcall reads.`);
}

export function byPath(a: FileEntry, b: FileEntry): number {
  return compareText(a.path, b.path);
}

/** The outermost gap on the way to a path. */
export async function firstGap(
  path: string,
  kindAt: (place: string) => Gap['kind'] | undefined | Promise<Gap['kind'] | undefined>,
): Promise<Gap | undefined> {
  if (!isTreePath(path)) return undefined;
  for (const place of [path, ...foldersAbove(path).slice(0, -1)].reverse()) {
    const kind = await kindAt(place);
    if (kind) return { path: place, kind };
  }
  return undefined;
}

export function entryIn(sorted: readonly FileEntry[], path: string): FileEntry | undefined {
  const entry = sorted[firstFrom(sorted, path)];
  return entry?.path === path ? entry : undefined;
}

export function filesBelow(sorted: readonly FileEntry[], folder: string): FileEntry[] {
  return folder === '' ? [...sorted] : sorted.slice(firstFrom(sorted, `${folder}/`), endOf(sorted, folder));
}

export function folderIn(sorted: readonly FileEntry[], folder: string): Folder {
  const prefix = folder && `${folder}/`;
  const files: string[] = [];
  const folders: string[] = [];
  for (let at = firstFrom(sorted, prefix); ; ) {
    const path = sorted[at]?.path;
    if (!path?.startsWith(prefix)) return { files, folders: folders.sort(compareText) };
    const slash = path.indexOf('/', prefix.length);
    if (slash < 0) files.push(path.slice(prefix.length));
    else folders.push(path.slice(prefix.length, slash));
    at = slash < 0 ? at + 1 : endOf(sorted, path.slice(0, slash));
  }
}

/** `0` is the character after `/`. */
function endOf(sorted: readonly FileEntry[], folder: string): number {
  return firstFrom(sorted, `${folder}0`);
}

function firstFrom(sorted: readonly FileEntry[], path: string): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle]?.path ?? path) < path) low = middle + 1;
    else high = middle;
  }
  return low;
}
