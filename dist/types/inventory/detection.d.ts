import type { Framework } from '../frameworks/framework.js';
import { type Signals } from '../frameworks/matchers.js';
import { type Collection, type ConfigScope } from '../frameworks/scope.js';
import type { Project } from '../languages/language.js';
import type { Candidate } from '../model/inventory.js';
/** A framework's judgement of a file. */
export interface Claim extends Candidate {
    definition: Framework;
    collection?: Collection;
    /** Each matcher's confidence, highest first. */
    strengths: number[];
}
/** The scopes that a folder declares. */
export declare function scopesIn(folder: string, framework: Framework, project: Project): Promise<ConfigScope[]>;
/** Every framework with something to say about a file, best first. `frameworks` come in order of priority. */
export declare function detect(frameworks: Framework[], signals: Omit<Signals, 'collection'>): Promise<Claim[]>;
