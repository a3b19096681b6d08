import { gapKindOf, isFileMode } from './blobs.js';
import { diskAt } from './disk.js';
import type { Git } from './git.js';
import { type GitConfig, withoutFilters } from './git-config.js';
import { byPath } from './listing.js';
import { decodeRecords } from './path-bytes.js';
import type { FileEntry } from './tree.js';

export interface WorkStatus {
  /** Sorted by path. A file has a blob if the index is known to hold its content. */
  files: FileEntry[];
  /** The paths that may differ from the index: edited, deleted, untracked or in doubt. */
  unsure: string[];
  /** Submodules, and repositories that lie in this one untracked. */
  submodules: Set<string>;
  /** The folders that git could not search for untracked files. */
  unreadableFolders: string[];
}

/** `<tag> <mode> <blob> <stage>\t<path>`, or `? <path>` for an untracked file. */
const listCommand = ['ls-files', '-z', '-v', '--stage', '--cached', '--others', '--exclude-standard'];
const unopenedFolder = /could not open directory '(.+)\/': Permission denied/g;

/** Compares the work tree with the index by timestamps, and writes to neither. */
export async function readWorkStatus(git: Git, config: GitConfig): Promise<WorkStatus> {
  // Online, because a sparse index in a partial clone may lack trees.
  const invocation = { settings: withoutFilters(config), online: true };
  const [listed, touched, filtered] = await Promise.all([
    git.run(listCommand, invocation),
    git.run(['diff-files', '-z', '--name-only', '--no-renames', '--ignore-submodules=all'], invocation),
    // What a filter wrote to disk is not what the blob holds.
    config.filters.length > 0
      ? git.run(['ls-files', '-z', '--', '.', ':(exclude,attr:!filter)'], invocation)
      : undefined,
  ]);
  const doubted = new Set([touched, filtered].flatMap((outcome) => (outcome ? decodeRecords(outcome.stdout) : [])));
  // Git passes over a file that it may not look at, and only says so here.
  const incomplete = touched.stderr.includes('Permission denied');

  const disk = diskAt(git.dir);
  const files: FileEntry[] = [];
  const unsure = new Set<string>();
  const submodules = new Set<string>();
  for (const record of decodeRecords(listed.stdout)) {
    const { tag, mode, blob, path } = parseRecord(record);
    const isSubmodule = gapKindOf(mode) === 'submodule';
    // A repository nested in this one is listed as `name/`.
    const isNested = path.endsWith('/');
    if (isSubmodule || isNested) submodules.add(isNested ? path.slice(0, -1) : path);
    if (isNested) continue;
    const sparse = tag === 'S' || tag === 's';
    // Any other tag is for a file that is untracked, unmerged or assumed unchanged.
    const clean = tag === 'H' && !incomplete && !doubted.has(path);
    if (!sparse && !clean) unsure.add(path);
    else if (isFileMode(mode)) files.push({ path, blob });
    else if (isSubmodule && disk.mayBeFile(path)) unsure.add(path);
  }

  for (const path of unsure) if (disk.mayBeFile(path)) files.push({ path });
  const unreadableFolders = [...listed.stderr.matchAll(unopenedFolder)].map(([, folder = '']) => folder);
  return { files: files.sort(byPath), unsure: [...unsure], submodules, unreadableFolders };
}

function parseRecord(record: string): { tag: string; mode: string; blob: string; path: string } {
  const tag = record.charAt(0);
  if (tag === '?') return { tag, mode: '', blob: '', path: record.slice(2) };
  const tab = record.indexOf('\t');
  return { tag, mode: record.slice(2, 8), blob: record.slice(9, tab - 2), path: record.slice(tab + 1) };
}
