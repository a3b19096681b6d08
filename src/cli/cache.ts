import { readFileSync } from 'node:fs';
import { Option } from 'commander';
import envPaths from 'env-paths';
import { type Cache, openCache } from '../inventory/cache.js';

export function cacheOption(): Option {
  return new Option('--no-cache', 'neither read nor write the cache, which ROLLCALL_CACHE_DIR places');
}

/** The user's cache. The build leaves a digest of the bundle beside it, and each digest has its own entries. */
export function userCache({ cache }: { cache?: boolean }): Cache | undefined {
  if (cache === false) return undefined;
  const { build } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
  return openCache(process.env.ROLLCALL_CACHE_DIR || envPaths('rollcall', { suffix: '' }).cache, build);
}
