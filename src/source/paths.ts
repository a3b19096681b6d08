import { posix } from 'node:path';

/** The folder that holds `path`; `''` is the root. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The file's name without its last extension. */
export function stemOf(path: string): string {
  return nameOf(path).replace(/(?<=.)\.[^.]*$/, '');
}

/** Joins and normalises. A result outside the tree starts with `..`, and so names no file of it. */
export function joinPath(...parts: string[]): string {
  const joined = posix.join('.', ...parts).replace(/\/$/, '');
  return joined === '.' ? '' : joined;
}

/** The folders above `path`, nearest first, ending with the root. */
export function foldersAbove(path: string): string[] {
  const folders = [folderOf(path)];
  for (let folder = folders[0]; folder; ) {
    folder = folderOf(folder);
    folders.push(folder);
  }
  return folders;
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return folder === '' || path === folder || path.startsWith(`${folder}/`);
}

/** `path` as seen from `folder`. */
export function relativeTo(folder: string, path: string): string {
  if (folder === '') return path;
  return isWithin(folder, path) ? path.slice(folder.length + 1) : posix.relative(`/${folder}`, `/${path}`);
}

/** Orders by code unit, the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
