import type { Language } from '../language.js';
import { outlinePhp } from './declarations.js';
import { declarations, influence } from './influence.js';
import type { PhpOutline } from './outline.js';

/** Capitalised, these are namespaces of the project's own tests. */
const namespaceFolder = /^tests\/(?:[A-Z]\w*\/)*(?:Vendor|ThirdParty|Generated|Dist)\/(?:[A-Z]\w*\/)*\w+Test\.php$/;

export const php: Language<PhpOutline> = {
  name: 'php',
  extensions: ['.php'],
  grammar: () => 'php',
  recovery: {
    start: /^(?:(?:public|protected|private|static|final)\s+)*function\s+\w/,
    standalone: (method) => `<?php class Recovered {\n${method}\n}`,
  },
  // A heredoc is not listed as a string, because its indentation moves with the code around it.
  lexis: { comments: ['comment'], strings: ['string', 'encapsed_string'] },
  outline: outlinePhp,
  imports: async ({ outline }) => [...outline.imports, ...outline.classes.flatMap(({ parent }) => parent ?? [])],
  influence,
  declarations,
  leavesOut: (path) => (namespaceFolder.test(path) && !/fixture/i.test(path) ? false : undefined),
};
