import { folderOf } from '../../source/paths.js';
import type { Influence, Language, Project } from '../language.js';
import { outlineGo } from './declarations.js';
import type { GoOutline } from './outline.js';

export function isGoTestFile(path: string): boolean {
  return path.endsWith('_test.go');
}

export const go: Language<GoOutline> = {
  name: 'go',
  extensions: ['.go'],
  grammar: () => 'go',
  recovery: { start: /^func\s/ },
  lexis: { comments: ['comment'], strings: ['interpreted_string_literal', 'raw_string_literal', 'rune_literal'] },
  outline: (root, text, words) => outlineGo(root, text, words),
  imports: async ({ outline }) => outline.imports,
  influence,
  // Folders such as dist and generated are ordinary packages, whose tests `go test ./...` runs.
  leavesOut: (path) => /(?:^|\/)(?:vendor|testdata|node_modules|third[-_]?party)\//.test(path),
};

/** A package's test files share all but their plain test functions. */
async function influence(path: string, project: Project): Promise<Influence[]> {
  if (!isGoTestFile(path)) return [];
  const [text = '', outline] = await Promise.all([project.peek(path), project.outline(go, path)]);
  const plainTests = (outline?.functions ?? []).filter(
    ({ name, receiver, suites }) =>
      /^(?:Test(?!Main$)|Fuzz|Example|Benchmark)/.test(name) && !receiver && suites.length === 0,
  );
  const shared = plainTests.reduceRight((rest, { span }) => rest.slice(0, span[0]) + rest.slice(span[1]), text);
  if (!/^(?:func|type|var|const)\b/m.test(shared)) return [];
  const cause = shared.replace(/^import (?:\([^)]*\)|.*)|^\/\/ .*/gm, '').replace(/\s+/g, ' ');
  return [{ kind: 'folder', folder: folderOf(path), deep: false, cause }];
}
