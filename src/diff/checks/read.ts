import { builtinAssertions } from '../../frameworks/assertions/builtin.js';
import { type Vocabulary, vocabularyOf } from '../../frameworks/assertions/library.js';
import type { Snapshot } from '../../inventory/snapshot.js';
import { checkSyntaxes } from '../../languages/checks/index.js';
import { normaliser } from '../../languages/checks/normalise.js';
import { rolesByType } from '../../languages/checks/syntax.js';
import { contains, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import { groupBy, type Subject, spansIn } from '../subject.js';
import type { Check, Reading } from './check.js';
import { definitionsIn } from './definitions.js';
import { plain, wordsOf } from './text.js';
import { readTerms } from './walk.js';

export interface ReadTest extends Reading {
  /** A syntax error may hide some of what it does. */
  isDamaged: boolean;
  /** The grammar stumbles somewhere in it, as it may on valid code too. */
  hasFault: boolean;
  /** It isn't meant to assert, as with a benchmark. */
  isDemonstration: boolean;
}

/** Reads what these tests check, parsing each file once. A test that can't be read has no entry. */
export async function readChecks(subjects: Subject[], snapshot: Snapshot): Promise<Map<Subject, ReadTest>> {
  const readings = new Map<Subject, ReadTest>();
  const vocabularies = new Map<string, Vocabulary>();
  for (const [path, group] of groupBy(subjects, ({ test }) => test.source.file)) {
    const language = snapshot.languageOf(path);
    const syntax = language && checkSyntaxes[language.name];
    if (!language || !syntax) continue;
    const vocabularyFor = ({ framework }: Subject) => {
      const own = snapshot.frameworks.find(({ name }) => name === framework)?.assertions ?? {};
      const key = `${language.name} ${framework}`;
      const vocabulary =
        vocabularies.get(key) ?? vocabularyOf([own, ...Object.values(builtinAssertions[language.name] ?? {})]);
      vocabularies.set(key, vocabulary);
      return vocabulary;
    };
    const roles = rolesByType(syntax);
    const read = (root: Node, text: string) => {
      const prepared = language.prepare?.(text) ?? text;
      const lookupAt = definitionsIn(root, roles, normaliser(text, syntax, roles), syntax.enclosure);
      for (const subject of group) {
        const { source, name } = subject.test;
        const vocabulary = vocabularyFor(subject);
        const spans = source.body.map((span) => trimmed(span, text)).filter(([start, end]) => start < end);
        const markers = spans.filter((span) => isMarker(span, root, text, vocabulary));
        const code = spans.filter((span) => !markers.includes(span));
        const nodes = nodesAround(code, root);
        const keeps = (node: Node) =>
          code.some(([start, end]) => start < node.endIndex && node.startIndex < end) &&
          !subject.holes.some((hole) => contains(hole, spanOf(node)));
        const written = spans.map((span) => text.slice(...span)).join('\n');
        const terms = normaliser(text, syntax, roles, keeps).terms(nodes);
        const reading = readTerms(terms, written, vocabulary, lookupAt(code.at(-1) ?? source.whole));
        reading.checks.push(...checksOfMarkers(markers.map((span) => text.slice(...span))));
        // Recovery from a syntax error blanks what it can't parse.
        const isDamaged = nodes.some(
          (node) => node.isError || node.text !== prepared.slice(node.startIndex, node.endIndex),
        );
        readings.set(subject, {
          ...reading,
          isDamaged,
          hasFault: nodes.some(({ hasError }) => hasError),
          isDemonstration: vocabulary.demonstrations(subject.test.suite[0] ?? name),
        });
      }
      return true;
    };
    await snapshot.withSyntax(
      language,
      path,
      read,
      group.flatMap((subject) => spansIn(path, subject)),
    );
  }
  return readings;
}

function trimmed([start, end]: Span, text: string): Span {
  const part = text.slice(start, end);
  return [end - part.trimStart().length, start + part.trimEnd().length];
}

/** A comment is part of a body only if it asserts, as the output of a Go example does. */
function isMarker(span: Span, root: Node, text: string, vocabulary: Vocabulary): boolean {
  const [, name = ''] = /^[#[@\s]*(\w+)/.exec(text.slice(span[0], span[0] + 60)) ?? [];
  const node = root.descendantForIndex(...span);
  if (node?.type.endsWith('comment')) return !contains(span, spanOf(node));
  return (
    vocabulary.markers(name) && !/block|statement|body|^assignment/.test(node?.type ?? '') && !(node?.type === 'call')
  );
}

/** The lines of an example's output are one expected value. */
function checksOfMarkers(markers: string[]): Check[] {
  const isOutput = /^(?:unordered )?output:/i.test(markers[0] ?? '');
  return (isOutput ? [markers.join('\n')] : markers).map(checkOfMarker);
}

function checkOfMarker(written: string): Check {
  const expected = wordsOf(written.replace(/\\?\b(?:\w{1,100}\\){1,20}/g, ''))
    .slice(1)
    .filter((word) => !/^(?:class|typeof|expected|Exception|Throwable)$/.test(word));
  const key = `marker ${plain(written)}`;
  const sense = /^\W*(?:expected(?!Result)|should_panic)/i.test(written) ? 'throws' : 'unknown';
  return {
    written,
    key,
    sense,
    negated: false,
    strength: 'unknown',
    operands: [],
    origins: [],
    expected,
    step: '',
    guards: [],
    arms: [],
    looped: false,
  };
}

/** The smallest nodes that hold the spans, none inside another. */
function nodesAround(spans: Span[], root: Node): Node[] {
  const nodes = spans.flatMap((span) => root.namedDescendantForIndex(...span) ?? []);
  return nodes.filter(
    (node, index) =>
      nodes.every((other, at) => (other.id === node.id ? at >= index : !contains(spanOf(other), spanOf(node)))) &&
      !node.type.endsWith('comment'),
  );
}
