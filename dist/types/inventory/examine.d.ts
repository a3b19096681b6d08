import type { TestDefinition } from '../frameworks/definition.js';
import type { Framework } from '../frameworks/framework.js';
import type { Language } from '../languages/language.js';
import type { TestFile } from '../model/inventory.js';
import { type Claim } from './detection.js';
import type { Snapshot } from './snapshot.js';
export interface ReadFile extends TestFile {
    tests: TestDefinition[];
}
/** All that was found out about one file. */
export interface Examination {
    claims: Claim[];
    files: ReadFile[];
    /** Set when there are no tests. */
    reason?: string;
}
/** The frameworks that could have tests in a file, by its path alone; or why none could. */
export declare function candidatesFor(path: string, snapshot: Snapshot): {
    language: Language;
    frameworks: Framework[];
} | string;
/** Finds a file's frameworks and tests. Whatever goes wrong with one file becomes that file's problem. */
export declare function examine(path: string, snapshot: Snapshot): Promise<Examination>;
/** What a failure in the work on one file says of that file. One that ends the whole run is thrown again. */
export declare function reasonFor(error: unknown): string;
