import type { Problem } from '../model/test.js';
/** A file of a tree. Paths are relative to its root and use `/`; the root folder is `''`. */
export interface FileEntry {
    path: string;
    /** The git blob id, where it is known without reading the file. */
    blob?: string;
}
export interface Folder {
    /** Names, not paths. */
    files: string[];
    folders: string[];
}
/** A place that may hold files which the tree can't show. */
export interface Gap {
    path: string;
    kind: 'symlink' | 'submodule';
}
/**
 * A read-only tree of regular files. Symlinks and submodules are not in it.
 * `folder`, `entry` and `read` cost what they touch; only `list` grows with the tree.
 */
export interface SourceTree {
    /** Null for a work tree or a plain folder. */
    readonly commit: string | null;
    /** Every file below `folder`, sorted by path. */
    list(folder?: string): Promise<FileEntry[]>;
    /** What a folder holds directly; empty if there is no such folder. */
    folder(path: string): Promise<Folder>;
    entry(path: string): Promise<FileEntry | undefined>;
    /** The gap at or above a path that has no entry. */
    gapAt?(path: string): Promise<Gap | undefined>;
    /** Why `list` had to leave out some folders, by their paths. */
    unlisted?(): Promise<Problem[]>;
    /** Says that these will be read, so that a partial clone fetches what it lacks in one request. */
    prefetch(entries: readonly FileEntry[]): Promise<void>;
    /** Rejects with UnreadableFile if the content is missing, forbidden or over `limits.fileBytes`. */
    read(entry: FileEntry): Promise<Uint8Array>;
}
