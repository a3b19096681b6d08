import { branchesIn, type DirectiveSyntax, withoutDirectives } from '../directives.js';
import type { Language } from '../language.js';
import { declarationsOf } from './declarations.js';
import { declarations, influence } from './influence.js';
import type { SwiftOutline } from './outline.js';

const directives: DirectiveSyntax = {
  opaque: /\/\/.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"?/,
  met: /^(?:swift|compiler)\(>=[\d.]+\)$|^canImport\((?:XCTest|Testing|Foundation)\)$/,
};

/** The grammar knows only plain identifiers between backticks. */
const rawIdentifier = /(?<=\b(?:func|class|struct|enum|actor|extension)[ \t]{1,9}`)[^`\n]+(?=`)/g;

export const swift: Language<SwiftOutline> = {
  name: 'swift',
  extensions: ['.swift'],
  grammar: () => 'swift',
  prepare: (text) => withoutDirectives(text, directives).replace(rawIdentifier, (name) => name.replace(/\W|^\d/g, '_')),
  recovery: {
    start: /^(?:@\w+(?:\(.*\))?\s+)*(?:\w+\s+){0,4}func\s/,
    standalone: (method) => `class C {\n${method}\n}`,
  },
  lexis: {
    comments: ['comment', 'multiline_comment'],
    strings: ['line_string_literal', 'multi_line_string_literal', 'raw_string_literal', 'regex_literal'],
  },
  outline: (root, text, words) => ({ ...declarationsOf(root, text, words), branches: branchesIn(text, directives) }),
  imports: async ({ outline }) => outline.imports,
  influence,
  declarations,
  leavesOut: (path) => (/(?:^|\/)(?:\.build|DerivedData|SourcePackages)\//.test(path) ? true : undefined),
};
