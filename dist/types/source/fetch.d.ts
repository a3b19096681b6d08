import type { Git } from './git.js';
import type { GitConfig } from './git-config.js';
export interface FetchRequest {
    /** A remote's name, or a URL. */
    remote: string;
    /** Commit ids or refs. A branch lands in `refs/remotes/<remote>/`, and the first ref in FETCH_HEAD. */
    commits: string[];
    /** Ignored by a clone that has its whole history. */
    depth?: number;
    /** False leaves blobs for later. Ignored by a clone that has all of its own, unless it is bare and shallow. */
    blobs?: boolean;
}
export declare function fetchCommits(git: Git, config: GitConfig, bare: boolean, request: FetchRequest): Promise<void>;
/** Asks a partial clone's remote for these objects in one request. Tells why if any did not come. */
export declare function fetchObjects(git: Git, remote: string, ids: readonly string[]): Promise<string | undefined>;
