import type { Project } from '../languages/language.js';
import { type ManifestFormat } from './manifest.js';
import type { Collection } from './scope.js';
/** What is known of a file when a framework's matchers judge it. */
export interface Signals {
    path: string;
    text: string;
    imports: string[];
    /** What this framework's nearest config scope makes of the file. */
    collection?: Collection;
    project: Project;
}
export type Verdict = {
    confidence: number;
    evidence: string;
} | {
    veto: string;
};
export interface Matcher {
    signal: keyof typeof confidences;
    /** Undefined where the signal says nothing. */
    judge(signals: Signals): Verdict | undefined | Promise<Verdict | undefined>;
    /** For a matcher that reads other files: which ones, and what those directly in a folder tell it. */
    surroundings?: {
        watches(path: string): boolean;
        read(folder: string, project: Project): Promise<unknown>;
    };
}
export declare const confidences: {
    import: number;
    config: number;
    manifest: number;
    content: number;
    fileName: number;
};
/** A name also matches what lies below it: `org.junit` matches `org.junit.Test`, and `vitest` `vitest/suite`. */
export declare function matchImport(...modules: (string | RegExp)[]): Matcher;
/** Judges by the framework's config scope. A scope that leaves the file out still says whose file it is. */
export declare function matchConfig(): Matcher;
/** Looks in the manifests of the file's folder and those above. A nearer one counts for a little more. */
export declare function matchDependency(format: ManifestFormat, dependency: string | RegExp, minimumVersion?: string): Matcher;
/** `evidence` says what the pattern shows, such as "calls cy commands". */
export declare function matchContent(pattern: RegExp, evidence: string): Matcher;
/** Globs over the path from the tree's root. */
export declare function matchFileName(...globs: string[]): Matcher;
