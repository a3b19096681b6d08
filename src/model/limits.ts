/** Past one of these, a file becomes a named problem. docs/limits.md lists them. */
export const limits = {
  fileBytes: 8 * 1024 * 1024,
  configBytes: 1024 * 1024,
  yamlAliases: 100,
  cacheBytes: 256 * 1024 * 1024,
  parseMilliseconds: 20_000,
  patternMilliseconds: 1_000,
  queryMilliseconds: 4_000,
  queryMatchesAtOnce: 10_000,
  definitions: 100,
};
