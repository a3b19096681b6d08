import type { Influence, OutlinedFile, Project } from '../language.js';
import type { Call, Reference, ScriptOutline } from './model.js';
/** A reference whose root is no longer a file of the project. */
export interface Resolved extends Reference {
    /** The files that it was followed through. */
    through?: string[];
}
/** Follows a reference through the project's files, to a package or a global. Nothing if it ends in one of them. */
export declare function resolveReference(reference: Reference, from: string, project: Project, through?: string[], seen?: Set<string>): Promise<Resolved[]>;
/** Resolves the callees of one file, following each import once. */
export declare function calleeResolver({ path, project }: OutlinedFile<ScriptOutline>): (call: Call) => Promise<Resolved[]>;
/** Whether a callee comes from another file of the project, and so has to be resolved. */
export declare function isImported({ callees }: Call): boolean;
export declare function allCalls(calls: Call[], found?: Call[]): Call[];
/** The packages that a file imports, and those that its calls reach through the project's files. */
export declare function importedPackages(file: OutlinedFile<ScriptOutline>): Promise<string[]>;
/** A module that passes on a runner's functions influences every file that imports it. */
export declare function influenceOfScript(path: string, project: Project): Promise<Influence[]>;
