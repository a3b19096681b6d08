import { escapeRegExp } from '../../model/regexp.js';

const testPath = /(^|[/._-])(tests?|specs?|e2e|cy|__tests__)([/._-]|$)/i;

/**
 * Whether a file is worth parsing for a runner with these functions and modules: it calls one of
 * the functions, imports one of the modules, or lies among tests and calls something with a title.
 */
export function mayDefineTests(functions: string[], modules: string[]): (text: string, path: string) => boolean {
  const names = functions.map(escapeRegExp).join('|');
  const modifier = String.raw`\.(?:only|skip\w*|todo|each|for|concurrent|describe|fixme|fail\w*|runIf|extend|sequential)\b`;
  const titled = String.raw`\(\s*(?:['"\x60]|[\w$.]+\s*[,+])`;
  // What comes before a name is looked at only once the name is found, which makes the search several times faster.
  const call = new RegExp(
    String.raw`(?:(${names})(?<![\w$.]\1)|Test(?<=[a-z]Test))(?:${modifier}|${titled}|\s+as\s+[\w$]+\s*[,}])`,
  );
  const signs = ['import.meta.vitest', ...modules.flatMap((module) => [`'${module}'`, `"${module}"`])];
  const amongTests = new RegExp(
    String.raw`\b(?:${names})\b|\(\s*['"\x60](?:(?!\(\s*['"\x60]).)*,\s*(?:async|function|\(|\{)`,
  );
  return (text, path) =>
    (testPath.test(path) && amongTests.test(text)) || call.test(text) || signs.some((sign) => text.includes(sign));
}
