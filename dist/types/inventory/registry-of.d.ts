import type { Framework } from '../frameworks/framework.js';
/** The frameworks in force. Among equal priorities, the order of registration breaks ties. */
export interface Registry {
    /** Adds a framework, or replaces the one of that name. */
    register(framework: Framework): void;
    /** Adds a framework so that it wins ties against `other`, whatever its own priority. */
    registerBefore(other: string, framework: Framework): void;
    find(name: string): Framework | undefined;
    findByLanguage(language: string): Framework[];
    /** Highest priority first. */
    all(): Framework[];
    names(): string[];
}
export declare function registryOf(frameworks: readonly Framework[]): Registry;
