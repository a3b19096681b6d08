import { limits } from '../../src/model/limits.js';
import { tableHead, tableRow } from '../../src/report/inline.js';

/** Every limit needs a row, so a new one can't go undocumented. */
const rows: Record<keyof typeof limits, [what: string, pastIt: string]> = {
  files: ['Files in a tree, or changed by a diff', 'Exit 2, `bad-input`'],
  gitOutputBytes: ['Output of one git command', 'Exit 2, `git-failed`'],
  fileBytes: ['Size of a file', 'A problem'],
  fileMilliseconds: ['Time to parse, recover and outline one file or config', 'A problem'],
  syntaxDepth: ['Levels of a syntax tree', 'A problem'],
  parserBytes: ["The parser's memory", 'A problem'],
  configBytes: ['Size of a config, policy or definition', 'A problem'],
  configDepth: ['Levels of JSON, YAML, XML or the groups of a pattern', 'A problem'],
  yamlAliases: ['Aliases in a policy or definition', 'A problem'],
  xmlEntityCharacters: ['Characters that XML entities add', 'A problem'],
  patternMilliseconds: ["Time for one match of a repository's regex or glob", 'A problem'],
  queryMilliseconds: ["Time for a definition's query on one file", 'A problem'],
  queryMatchesAtOnce: ["Unfinished matches of a definition's query", 'A problem'],
  definitions: ['Definitions in one folder', 'The rest are refused'],
  cacheBytes: ['Size of the cache', 'Old entries are deleted'],
};

function amountOf(name: keyof typeof limits): string {
  const value = limits[name];
  if (name.endsWith('Bytes')) return `${value / 1024 / 1024} MB`;
  return name.endsWith('Milliseconds') ? `${value / 1000} s` : value.toLocaleString('en');
}

/** The table of docs/limits.md. */
export function limitsTable(): Record<string, string> {
  const lines = Object.entries(rows).map(([name, [what, pastIt]]) =>
    tableRow([what, amountOf(name as keyof typeof limits), pastIt]),
  );
  return { limits: [tableHead(['What', 'Limit', 'Past it']), ...lines].join('\n') };
}
