import type { Diff, Review } from '../model/review.js';
import type { Repository } from '../source/repository.js';
import type { EngineOptions } from './options.js';
import { type Commits, type RevisionOptions, type Trees } from './revisions.js';
export interface ReviewOptions extends EngineOptions, RevisionOptions {
}
/** Lists what happened to the tests from the merge base of `base` and `head` to `head`. No policy is read. */
export declare function diff(dir: string, options?: ReviewOptions): Promise<Diff>;
/** Like `diff`, and judges the changes by the base's policy. */
export declare function review(dir: string, options?: ReviewOptions): Promise<Review>;
export declare function reviewCommits(repository: Repository, commits: Commits, options?: EngineOptions): Promise<Review>;
/** Reviews two trees that differ at most in the `changed` paths. */
export declare function reviewTrees(base: Trees['base'], head: Trees['head'], changed: string[], options?: EngineOptions): Promise<Review>;
