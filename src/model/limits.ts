/** Each is above what real projects bring. docs/limits.md lists them, with what happens past each. */
export const limits = {
  files: 1_000_000,
  gitOutputBytes: 128 * 1024 * 1024,
  fileBytes: 8 * 1024 * 1024,
  fileMilliseconds: 10_000,
  syntaxDepth: 1_000,
  parserBytes: 512 * 1024 * 1024,
  configBytes: 1024 * 1024,
  yamlAliases: 100,
  configDepth: 100,
  xmlEntityCharacters: 100_000,
  patternMilliseconds: 1_000,
  queryMilliseconds: 4_000,
  queryMatchesAtOnce: 10_000,
  definitions: 100,
  cacheBytes: 256 * 1024 * 1024,
};
