import { CatFile, type GitObject } from './cat-file.js';
import type { Git } from './git.js';
import { isObjectId, parseRevision } from './revisions.js';

/** A repository's objects. */
export interface Objects {
  /** The commit that a revision names. Never fetches. */
  commitOf(rev: string): Promise<string | undefined>;
  /** An object by its id, or the reason why it can't be had. */
  read(id: string, maxBytes: number): Promise<GitObject | string>;
  prefetch(ids: readonly string[]): Promise<void>;
  /** Frees all but the processes, which belong to `Git`. */
  close(): Promise<void>;
}

/** Other syntax, such as `@{upstream}`, can be fatal to cat-file or swallow a suffix. */
const plainRevision = /^\w[\w./-]*(?:[~^]\d*)*$/;

export async function commitOf(git: Git, reader: CatFile, rev: string, seesRefs: boolean): Promise<string | undefined> {
  const direct = isObjectId(rev) || (seesRefs && plainRevision.test(rev));
  const name = direct ? rev : await parseRevision(git, rev);
  return name && (await reader.get(`${name}^{commit}`))?.id;
}

/** The objects of a clone that has nowhere to get more from. */
export function localObjects(git: Git): Objects {
  const reader = new CatFile(git, '--batch');
  return {
    commitOf: (rev) => commitOf(git, reader, rev, true),
    read: async (id, maxBytes) => (await reader.get(id, maxBytes)) ?? 'it is missing from the repository',
    prefetch: async () => {},
    close: async () => {},
  };
}
