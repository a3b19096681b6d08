import type { Snapshot } from '../inventory/snapshot.js';
import type { Node } from '../syntax/nodes.js';
import { groupBy, type Subject, spansIn } from './subject.js';
import { roughTokens, tokeniser } from './tokens.js';

/** A test's source, normalised. */
export interface Body {
  tokens: string[];
  /** Each table row's tokens, joined. */
  rows: string[];
  /** Equal for two tests that differ only in layout, comments and quote style. */
  fingerprint: string;
  /** A file that it is in could not be parsed, so comments count and strings aren't told apart. */
  isRough?: boolean;
}

export interface BodiedSubject extends Subject {
  body: Body;
}

/** Reads the bodies of these tests, parsing each file that they are written in once. */
export async function readBodies(subjects: Subject[], snapshot: Snapshot): Promise<BodiedSubject[]> {
  const bodied = subjects.map((subject) => ({ ...subject, body: { tokens: [], rows: [], fingerprint: '' } as Body }));
  const wanted = bodied.flatMap((subject) => {
    const { file, rows = [] } = subject.test.source;
    return [...new Set([file, ...rows.map((row) => row.file)])].map((path) => ({ path, subject }));
  });
  for (const [path, group] of groupBy(wanted, ({ path }) => path)) {
    const language = snapshot.languageOf(path);
    if (!language) continue;
    const read = (root: Node, text: string) => {
      const tokenise = tokeniser(root, text, language.lexis);
      for (const {
        subject: { test, holes, body },
      } of group) {
        if (test.source.file === path) body.tokens = test.source.body.flatMap((span) => tokenise(span, holes));
        for (const row of test.source.rows ?? []) if (row.file === path) body.rows.push(tokenise(row.span).join(' '));
      }
      return true;
    };
    const wasRead = await snapshot.withSyntax(
      language,
      path,
      read,
      group.flatMap(({ subject }) => spansIn(path, subject)),
    );
    if (!wasRead) for (const { subject } of group) subject.body.isRough = true;
  }
  for (const { body, written } of bodied) {
    if (body.isRough) Object.assign(body, { tokens: roughTokens(written), rows: [] });
    body.fingerprint = [body.tokens.join(' '), ...body.rows.toSorted()].join('\0');
  }
  return bodied;
}

export function haveSameBody(a: BodiedSubject, b: BodiedSubject): boolean {
  if (!a.body.isRough && !b.body.isRough) return a.body.fingerprint === b.body.fingerprint;
  return roughTokens(a.written).join(' ') === roughTokens(b.written).join(' ');
}
