import { builtinFrameworks } from '../frameworks/builtin.js';
import type { Framework } from '../frameworks/framework.js';
import { type Registry, registryOf } from './registry-of.js';

export type { Registry };

/** Importing this loads every built-in framework. The engine uses `registryOf` with those that it needs. */
export function createRegistry(frameworks: readonly Framework[] = builtinFrameworks): Registry {
  return registryOf(frameworks);
}
