import type { ClaimedFile, TestReader } from '../../frameworks/framework.js';
import { lastPart, type Term } from '../../frameworks/terms.js';
import type { Language } from '../../languages/language.js';
import { UnreadableFile } from '../../model/errors.js';
import type { Status } from '../../model/test.js';
import { callsIn } from './call-nodes.js';
import { readCall, type WrittenCall } from './calls.js';
import { declarationsIn } from './declarations.js';
import type { Found } from './found.js';
import { macroCallsIn } from './macros.js';
import { testsAmong } from './nesting.js';
import type { QueryReader } from './query.js';

/** What is looked for in the syntax tree, with no knowledge of other files. */
export interface SyntaxReading {
  terms: Term[];
  query?: QueryReader;
  bodiless?: Status;
}

/** Adds what `reading` finds to what a reader finds. */
export function withSyntaxReading(reader: TestReader, reading: SyntaxReading, languages: Language[]): TestReader {
  const { terms, query } = reading;
  if (!query && !terms.some(({ form }) => form === 'call' || form === 'annotation' || form === 'naming')) return reader;
  const { extension } = reader;
  return {
    ...reader,
    mayFind: (text, path) => query !== undefined || reader.mayFind(text, path),
    extension: extension && {
      ...extension,
      with: (more) => withSyntaxReading(extension.with(more), reading, languages),
    },
    async read(file) {
      const known = await reader.read(file);
      const language = languages.find(({ extensions }) => extensions.some((ending) => file.path.endsWith(ending)));
      const found = language ? await find(file, language, reading) : [];
      return found.length > 0 ? testsAmong(found, known, file.path) : known;
    },
  };
}

async function find({ path, project }: ClaimedFile, language: Language, reading: SyntaxReading): Promise<Found[]> {
  const { terms, query, bodiless } = reading;
  const text = (await project.text(path)) ?? '';
  const isWritten = ({ name }: Term) => name.split('*').every((part) => text.includes(lastPart(part)));
  const uses = (...forms: Term['form'][]) => terms.some((term) => forms.includes(term.form) && isWritten(term));
  const read = (calls: WrittenCall[]) => calls.flatMap((call) => readCall(call, terms, bodiless) ?? []);

  const isTokenised = language.name === 'cpp';
  const macros = isTokenised && uses('call') ? read(macroCallsIn(text, terms)) : [];
  const [hasCalls, hasDeclarations] = [!isTokenised && uses('call'), uses('annotation', 'naming')];
  if (!query && !hasCalls && !hasDeclarations) return macros;
  const found = await project.withSyntax(language, path, (root) => [
    ...(hasCalls ? read(callsIn(root, text, terms)) : []),
    ...(hasDeclarations ? declarationsIn(root, text, terms) : []),
    ...(query?.(root, text) ?? []),
  ]);
  // The project has the cause already, and keeps the first that it is told.
  if (!found) throw new UnreadableFile('it could not be read');
  return [...macros, ...found];
}
