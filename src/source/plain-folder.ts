import ignore, { type Ignore } from 'ignore';
import { RollcallError, UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';
import type { Problem } from '../model/test.js';
import { type Disk, diskAt } from './disk.js';
import { byPath, checkFileCount, isTreePath } from './listing.js';
import { compareText, folderOf, nameOf } from './paths.js';
import { runWithin } from './time-limit.js';
import type { FileEntry, Folder, SourceTree } from './tree.js';

/** The patterns of one .gitignore, which apply to the paths that start with `prefix`. */
interface IgnoreFile {
  prefix: string;
  patterns: Ignore;
}

interface Visited extends Folder {
  /** Nearest first. */
  ignoreFiles: IgnoreFile[];
}

const neverWalked = new Set(['.git', 'node_modules']);

/** A folder that git knows nothing of, less what its .gitignore files leave out. */
export function plainFolder(root: string): SourceTree {
  const disk = diskAt(root);
  const unlisted: Problem[] = [];
  let fileCount = 0;
  const enter = (path: string, inherited: IgnoreFile[]) => {
    try {
      const found = visit(disk, path, inherited);
      fileCount += found?.files.length ?? 0;
      checkFileCount(fileCount);
      return found;
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      if (path === '') throw new RollcallError('bad-input', `${root}: ${error.message}.`, { cause: error });
      unlisted.push({ file: path, reason: error.message });
      return undefined;
    }
  };
  const visited = new Map<string, Visited | undefined>([['', enter('', [])]]);
  const folderAt = (path: string): Visited | undefined => {
    if (!visited.has(path)) {
      const parent = parentOf(path);
      visited.set(path, parent?.folders.includes(nameOf(path)) ? enter(path, parent.ignoreFiles) : undefined);
    }
    return visited.get(path);
  };
  const parentOf = (path: string) => (isTreePath(path) ? folderAt(folderOf(path)) : undefined);
  const walk = (path: string): FileEntry[] => {
    const { files = [], folders = [] } = folderAt(path) ?? {};
    const prefix = path && `${path}/`;
    return [...files.map((name) => ({ path: prefix + name })), ...folders.flatMap((name) => walk(prefix + name))];
  };

  return {
    commit: null,
    list: async (folder = '') => walk(folder).sort(byPath),
    async folder(path) {
      const { files = [], folders = [] } = folderAt(path) ?? {};
      return { files: [...files], folders: [...folders] };
    },
    entry: async (path) => (parentOf(path)?.files.includes(nameOf(path)) ? { path } : undefined),
    unlisted: async () => [...unlisted],
    prefetch: async () => {},
    read: async ({ path }) => disk.read(path),
  };
}

function visit(disk: Disk, path: string, inherited: IgnoreFile[]): Visited | undefined {
  const found = disk.folder(path);
  if (!found) return undefined;
  const prefix = path && `${path}/`;
  const hasOwn = found.files.includes('.gitignore');
  const select = () => {
    const own = hasOwn ? readIgnoreFile(disk, prefix) : [];
    const ignoreFiles = [...own, ...inherited.map((file) => admitting(file, prefix))];
    const kept = (names: string[], suffix: string) =>
      names
        .filter((name) => !neverWalked.has(name) && !isIgnored(ignoreFiles, prefix + name + suffix))
        .sort(compareText);
    return { files: kept(found.files, ''), folders: kept(found.folders, '/'), ignoreFiles };
  };
  if (!hasOwn && inherited.length === 0) return select();
  const milliseconds = limits.patternMilliseconds + found.files.length + found.folders.length;
  return runWithin(milliseconds, "the patterns of .gitignore took too long to match the folder's names", select);
}

/** Once a nearer file has taken a folder back, a farther one's pattern for it no longer hides what it holds. */
function admitting(file: IgnoreFile, folder: string): IgnoreFile {
  const inner = folder.slice(file.prefix.length);
  if (!file.patterns.ignores(inner)) return file;
  const exception = `!/${inner.replace(/[\\*?[\]]/g, '\\$&')}`;
  return { prefix: file.prefix, patterns: noPatterns().add(file.patterns).add(exception) };
}

function readIgnoreFile(disk: Disk, prefix: string): IgnoreFile[] {
  try {
    const text = new TextDecoder().decode(disk.read(`${prefix}.gitignore`));
    return [{ prefix, patterns: noPatterns().add(text) }];
  } catch (error) {
    if (error instanceof UnreadableFile) return [];
    throw error;
  }
}

function noPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

function isIgnored(ignoreFiles: readonly IgnoreFile[], path: string): boolean {
  for (const { prefix, patterns } of ignoreFiles) {
    const { ignored, unignored } = patterns.test(path.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
