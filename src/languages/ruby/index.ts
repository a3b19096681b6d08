import type { Language } from '../language.js';
import { declarations, influence } from './influence.js';
import { leavesOut } from './layout.js';
import type { RubyOutline, Statement } from './outline.js';
import { outlineRuby } from './statements.js';

export const ruby: Language<RubyOutline> = {
  name: 'ruby',
  extensions: ['.rb'],
  grammar: () => 'ruby',
  recovery: { start: /^(def\s|([xf]?(it|specify|example|scenario)|its|test|let!?|subject|before|after|setup)[\s({])/ },
  // A heredoc is not listed as a string, because its indentation moves with the code around it.
  lexis: { comments: ['comment'], strings: ['string'] },
  outline: outlineRuby,
  imports: async ({ outline }) => [...new Set([...outline.requires, ...constantsIn(outline.statements)])],
  influence: (path, project) =>
    influence(path, project, async () => namesIn((await project.outline(ruby, path))?.statements ?? [])),
  declarations,
  leavesOut,
};

/** Ruby files seldom require their framework, but they name it: `RSpec.describe`, `< Minitest::Test`. */
function constantsIn(statements: Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'method') return [];
    if (statement.kind === 'call') return /^[A-Z][\w:]*$/.exec(statement.receiver ?? '') ?? [];
    return [
      ...(statement.superclass ? [statement.superclass.replace(/^::/, '')] : []),
      ...constantsIn(statement.statements),
    ];
  });
}

/** The classes and modules that are declared, by their last name. */
function namesIn(statements: Statement[]): string[] {
  return statements.flatMap((statement) => {
    if (statement.kind === 'method') return [];
    if (statement.kind === 'call') return namesIn(statement.block?.statements ?? []);
    return [...(/\b\w+$/.exec(statement.name) ?? []), ...namesIn(statement.statements)];
  });
}
