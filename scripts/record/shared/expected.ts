import { countOf } from '../../../src/runners/compare.js';
import type { ListedTest } from '../../../src/runners/runner.js';
import { compareText } from '../../../src/source/paths.js';

/** The content of a fixture's expected.json. */
export interface Expected {
  framework: string;
  /** The runner and its version, or null for a list written from the docs. */
  recordedWith: string | null;
  basis?: string;
  tests: ListedTest[];
}

/** Null is unknown. */
type Row = [
  line: number | null,
  suite: string | null,
  name: string | null,
  cases: number | null,
  skipped: boolean | null,
];

/** One row a line, in an order that doesn't depend on the runner's. */
export function formatExpected({ tests, ...header }: Expected): string {
  const files = [...groupBy(tests, (test) => test.file)]
    .sort(([a], [b]) => compareText(a, b))
    .map(([file, listed]) => `    ${JSON.stringify(file)}: [\n${formatRows(listed)}\n    ]`);
  const fields = Object.entries(header)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const columns = '  "columns": ["line", "suite", "name", "cases", "skipped"],\n';
  return `{\n${fields.join('')}${columns}  "files": {\n${files.join(',\n')}\n  }\n}\n`;
}

function formatRows(tests: ListedTest[]): string {
  const alike = groupBy(tests, ({ line, suite, name, skipped }) => JSON.stringify([line, suite, name, skipped]));
  return [...alike.values()]
    .map((group) => {
      const { line = null, suite = null, name = null, skipped = null } = group[0];
      const row: Row = [line, suite, name, countOf(group), skipped];
      return { line: line ?? 0, text: `      [${row.map((cell) => JSON.stringify(cell)).join(', ')}]` };
    })
    .sort((a, b) => a.line - b.line || compareText(a.text, b.text))
    .map(({ text }) => text)
    .join(',\n');
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

export function parseExpected(text: string): Expected {
  const { framework, recordedWith, basis, files }: Expected & { files: Record<string, Row[]> } = JSON.parse(text);
  const tests = Object.entries(files).flatMap(([file, rows]) =>
    rows.map(([line, suite, name, cases, skipped]) => ({
      file,
      line: line ?? undefined,
      suite: suite ?? undefined,
      name: name ?? undefined,
      cases,
      skipped: skipped ?? undefined,
    })),
  );
  return { framework, recordedWith, basis, tests };
}
