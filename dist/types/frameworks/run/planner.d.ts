import type { Project } from '../../languages/language.js';
import type { TestDefinition } from '../definition.js';
import type { ConfigScope } from '../scope.js';
/** A file with tests to run. */
export interface ChosenFile {
    path: string;
    /** Never empty. */
    chosen: TestDefinition[];
    /** The file's other tests, which a command should leave out. */
    others: TestDefinition[];
    /** The framework's config scope that governs the file, if there is one. */
    scope?: ConfigScope;
}
export interface RunCommand {
    /** Where it is started; the root is `''`. */
    folder: string;
    argv: string[];
    /** Where it runs more than the chosen tests, or what it takes for granted. */
    notes?: string[];
}
/** Why a file's chosen tests get no command. */
export interface NoCommand {
    path: string;
    reason: string;
}
/** Makes the commands that run the chosen tests of one framework. Where it can't be exact it runs more, never less. */
export type Planner = (files: ChosenFile[], project: Project) => Promise<(RunCommand | NoCommand)[]>;
