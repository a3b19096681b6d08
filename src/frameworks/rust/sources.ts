import type { Expanded } from '../../languages/rust/expansion.js';
import type { FunctionItem, MacroItem, Written } from '../../languages/rust/outline.js';
import { flatten } from '../../languages/rust/tokens.js';
import { contains, type Span } from '../../syntax/nodes.js';
import type { Excerpt, TestDefinition } from '../definition.js';

type Placement = Pick<TestDefinition, 'line' | 'endLine' | 'source'>;

type Test = FunctionItem & Expanded;

/** Where a test of `path` is listed, and what it consists of. `markers` are the attributes that assert. */
export function placeTest(fn: Test, path: string, markers: Written[], rows: Written[]): Placement {
  const excerptOf = ({ file = path, span }: Written): Excerpt => ({ file, span });
  const { line, endLine, whole, inputs } =
    fn.site && fn.tokens ? invocationOf(fn, fn.site, fn.tokens, path) : { ...fn, whole: excerptOf(fn), inputs: [] };
  const parts = [...inputs, ...markers.map(excerptOf), excerptOf(fn.body)];
  const { file, span } = whole;
  const body = merge(parts.filter((part) => part.file === file).map((part) => part.span));
  // A body is of one file, so the half of a generated test that is in another counts as a row.
  const elsewhere = parts.filter((part) => part.file !== file);
  return { line, endLine, source: { file, whole: span, body, rows: [...rows.map(excerptOf), ...elsewhere] } };
}

/** The part that an invocation has in a test. A test that it names is its own; any other is the macro's. */
function invocationOf(fn: Test, site: MacroItem, { name, rest }: NonNullable<Test['tokens']>, path: string) {
  const isInSite = ({ file = path, span }: Written) => file === path && contains(site.span, span);
  const given = flatten(rest).filter((token) => isInSite(token) && token.span[0] !== name.span[0]);
  const inputs = merge(given.map(({ span }) => span)).map((span): Excerpt => ({ file: path, span }));
  if (!isInSite(name)) {
    return { line: site.line, endLine: site.endLine, whole: { file: fn.file ?? path, span: fn.span }, inputs };
  }
  const pieces: Written[] = [name, ...given, ...fn.attributes.filter(isInSite)];
  const line = pieces.reduce((first, piece) => Math.min(first, piece.line), name.line);
  const endLine = pieces.reduce((last, piece) => Math.max(last, piece.endLine), name.endLine);
  return { line, endLine, whole: { file: path, span: hull(pieces.map(({ span }) => span)) }, inputs };
}

/** In source order, with the spans that touch joined. */
function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

function hull(spans: Span[]): Span {
  return spans.reduce((all, span) => [Math.min(all[0], span[0]), Math.max(all[1], span[1])]);
}
