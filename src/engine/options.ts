import type { OnProgress } from '../inventory/inventory.js';
import type { Registry } from '../inventory/registry.js';

export interface EngineOptions {
  /** The frameworks to look for; by default the built-in ones. */
  registry?: Registry;
  /** Called after each file that may hold tests. */
  onProgress?: OnProgress;
}
