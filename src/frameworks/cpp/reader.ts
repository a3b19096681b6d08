import { type Invocation, invocationsOf, spellingsOf } from '../../languages/cpp/expansion.js';
import { includesOf, isFrameworkHeader } from '../../languages/cpp/includes.js';
import type { CppOutline } from '../../languages/cpp/outline.js';
import { type Unit, unitOf } from '../../languages/cpp/unit.js';
import { escapeRegExp } from '../../model/regexp.js';
import { combineStatuses, type Exclusion, type Status } from '../../model/test.js';
import type { Span } from '../../syntax/nodes.js';
import type { TestDefinition } from '../definition.js';
import type { TestReader } from '../framework.js';
import { type Feed, feedOf } from './feeds.js';
import { fixtureStatus, type Skip, skipsIn } from './skips.js';
import { mergeVariants, type Variant } from './variants.js';
import { isMacroTerm, macrosOf, type TestKind, type Vocabulary, withTerms } from './vocabulary.js';

/** What a suite gives to each of its tests. */
interface Suite extends Feed {
  setUp: Status;
}

/** Reads tests that are written as `MACRO(Suite, Name) { … }`. */
export function macroTestReader(vocabulary: Vocabulary): TestReader<CppOutline> {
  const macros = macrosOf(vocabulary);
  const names = macros.map(escapeRegExp).join('|');
  // A wrapper can have any name, but then it comes from a test header.
  const sign = new RegExp(
    `(?:${names})\\s*\\(|^[ \\t]*(?=\\w+\\()\\w*TEST|^[ \\t]*#[ \\t]*(?:include|import)\\b.*[Tt]est`,
    'm',
  );
  return {
    words: [...macros, ...vocabulary.setUps],
    // C has no googletest, but now and then a .c file is compiled as C++.
    mayFind: (text, path) => (path.endsWith('.c') ? includesOf(text).some(isFrameworkHeader) : sign.test(text)),
    read: async (file) => (file.outline.calls.length > 0 ? readTests(await unitOf(file), vocabulary) : []),
    extension: { takes: isMacroTerm, with: (terms) => macroTestReader(withTerms(vocabulary, terms)) },
  };
}

async function readTests(unit: Unit, vocabulary: Vocabulary): Promise<TestDefinition[]> {
  const hasFramework = unit.files.some(({ text }) => includesOf(text).some(isFrameworkHeader));
  // Without the framework's header, a macro that the repository defines is some harness of its own.
  const wrappers = vocabulary.tests.flatMap(({ macros, isWrapper }) => (isWrapper ? macros : []));
  const known = macrosOf(vocabulary).filter(
    (name) => hasFramework || wrappers.includes(name) || unit.definitions(name, Number.POSITIVE_INFINITY).length === 0,
  );
  const invocations = invocationsOf(unit, known);
  const suites = new Map<string, Suite>();
  const variants: Variant[] = [];
  for (const invocation of invocations) {
    const { call, text, written } = invocation;
    const kind = vocabulary.tests.find(({ macros }) => macros.includes(call.name));
    const [suiteNames, names] = call.args.map((span) => spellingsOf(text.slice(...span), unit, written.span[0]));
    if (!kind || !call.block || !suiteNames || !names) continue;
    const [suiteName, name] = [chooseName(suiteNames, vocabulary), chooseName(names, vocabulary)];
    if (kind.disables) name.status = 'skipped';
    const key = `${call.name} ${suiteName.name}`;
    const suite = suites.get(key) ?? (await suiteOf(suiteName.name, kind, invocations, unit, vocabulary));
    suites.set(key, suite);
    const skips = skipsIn(call.block, unit, vocabulary);
    variants.push({ test: defineTest({ invocation, suiteName, name, suite, skips }, unit), guard: written.guard });
  }
  return mergeVariants(variants);
}

async function suiteOf(name: string, kind: TestKind, invocations: Invocation[], unit: Unit, vocabulary: Vocabulary) {
  const feed = feedOf(name, kind, { invocations, unit, vocabulary });
  return { ...feed, setUp: kind.hasFixture ? await fixtureStatus(name, unit, vocabulary) : 'active' } satisfies Suite;
}

interface MarkedName {
  name: string;
  plain: string;
  status: Status;
}

/** Where the build decides between spellings, a test goes by the one that runs. */
function chooseName(spellings: string[], { disabledPrefix }: Vocabulary): MarkedName {
  const enabled = spellings.filter((spelling) => !spelling.startsWith(disabledPrefix));
  const [name = ''] = [...enabled, ...spellings];
  if (enabled.length === 0) return { name, plain: name.slice(disabledPrefix.length), status: 'skipped' };
  return { name, plain: name, status: enabled.length < spellings.length ? 'conditional' : 'active' };
}

interface Parts {
  invocation: Invocation;
  suiteName: MarkedName;
  name: MarkedName;
  suite: Suite;
  skips: Skip[];
}

function defineTest({ invocation, suiteName, name, suite, skips }: Parts, { main, files }: Unit): TestDefinition {
  const { line, endLine, span, guard } = invocation.written;
  const file = main.path;
  let excludedBy: Exclusion | undefined;
  if (guard?.reach === 'never') excludedBy = { file, line: guard.line, reason: `${guard.directive} leaves it out` };
  else if (suite.cases === 0) excludedBy = { file, line, reason: `nothing instantiates ${suiteName.name}` };
  const status = combineStatuses(
    excludedBy && 'excluded',
    invocation.varies ? 'conditional' : 'active',
    ...[name, suiteName, suite, ...skips].map((marker) => marker.status),
    suite.setUp,
  );
  return {
    suite: [suiteName.name],
    name: name.name,
    line,
    endLine,
    status,
    cases: suite.cases,
    ...(excludedBy && { excludedBy }),
    plainName: name.plain,
    plainSuite: [suiteName.plain],
    needs: files.slice(0, -1).map(({ path }) => path),
    source: {
      file,
      whole: span,
      body: bodyOf(invocation, skips, [suiteName.plain, name.plain], main.text),
      rows: suite.rows,
    },
  };
}

/** The block less its skips. Where a wrapper writes the block, the wrapper's arguments are all that the file says. */
function bodyOf({ call, written }: Invocation, skips: Skip[], names: string[], text: string): Span[] {
  if (!written.block || !call.block) return written.args.filter((span) => !names.includes(text.slice(...span)));
  const [start, end] = written.block.span;
  const shift = end - call.block.span[1];
  const body: Span[] = [];
  let from = start;
  for (const { span } of skips.filter((skip) => skip.span[0] + shift > start)) {
    body.push([from, span[0] + shift]);
    from = span[1] + shift;
  }
  return [...body, [from, end] satisfies Span].filter(([first, last]) => first < last);
}
