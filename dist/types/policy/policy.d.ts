import type { Level } from '../model/review.js';
import type { Problem } from '../model/test.js';
import type { SourceTree } from '../source/tree.js';
export interface Policy {
    rules: Record<string, Level | 'off'>;
    ignore: string[];
    acceptance: {
        author: boolean;
    };
}
export interface PolicyFile {
    /** For messages. */
    file: string;
    content: Uint8Array;
}
/** The parts of a policy that are valid, and what is wrong with the rest. */
export interface PolicyReading {
    policy: Policy;
    faults: Problem[];
}
export declare const defaultPolicy: Policy;
export declare const policyPaths: readonly ['.github/rollcall.yml', '.github/rollcall.yaml'];
export interface PolicySources {
    /** The tree that the change is to be merged into. */
    trusted: SourceTree;
    head: SourceTree;
    changed: string[];
    ruleIds: string[];
    fallback?: () => Promise<PolicyFile | undefined>;
}
/**
 * The policy never comes from the head, so a change can't relax its own gate. One that is broken
 * stops every review but that of the change which mends it; that one is held to the valid parts.
 */
export declare function policyFor({ trusted, head, changed, ruleIds, fallback, }: PolicySources): Promise<{
    policy: Policy;
    problems: Problem[];
}>;
