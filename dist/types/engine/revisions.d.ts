import { type Repository } from '../source/repository.js';
import type { SourceTree } from '../source/tree.js';
export interface RevisionOptions {
    /** The branch or commit that the change is meant for; by default the default branch. */
    base?: string;
    /** The revision to review; by default the work tree, or HEAD in a bare repository. */
    head?: string;
}
export interface Commits {
    /** The merge base. Null stands for an empty tree, as before a first commit. */
    base: string | null;
    /** Null stands for the work tree. */
    head: string | null;
    /** The tip of the branch that the change is meant for; by default the merge base. */
    target?: string;
}
/** The two sides of a change. */
export interface Trees {
    base: SourceTree;
    head: SourceTree;
    /** Where the policy and custom definitions come from: the target's tip, so that an old branch gets no old gate. */
    trusted: SourceTree;
    /** The two sides differ at most in these paths. */
    changed: string[];
}
export declare function withTrees<T>(dir: string, options: RevisionOptions, use: (trees: Trees) => Promise<T>): Promise<T>;
export declare function treesOf(repository: Repository, commits: Commits): Promise<Trees>;
