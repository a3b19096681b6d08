import type { LocatedTest } from './test.js';
export interface Command {
    /** Relative to the tree's root, which is `.`. */
    cwd: string;
    /** The program and its arguments, for no shell to interpret. */
    argv: string[];
    framework: string;
    /** Plain-text sentences on where it runs more than the chosen tests, or on what it takes for granted. */
    notes: string[];
}
/** The commands that run the tests that a change added or changed. It is no impact analysis. */
export interface Plan {
    commands: Command[];
    /** How many definitions the commands are meant to run. */
    tests: number;
    /** The tests for which no command is known. */
    unplanned: (LocatedTest & {
        reason: string;
    })[];
}
