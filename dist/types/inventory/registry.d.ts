import type { Framework } from '../frameworks/framework.js';
import { type Registry } from './registry-of.js';
export type { Registry };
/** Importing this loads every built-in framework. The engine uses `registryOf` with those that it needs. */
export declare function createRegistry(frameworks?: readonly Framework[]): Registry;
