import { type Item, nest, nestAngles, spanOfItems, splitAtCommas } from '../../languages/cpp/brackets.js';
import { preprocess } from '../../languages/cpp/preprocessor.js';
import { isName, looksLikeMacro } from '../../languages/cpp/tokens.js';
import type { Unit } from '../../languages/cpp/unit.js';
import { multiplyCases } from '../../model/test.js';
import type { Excerpt } from '../definition.js';

export interface Table {
  cases: number | null;
  rows: Excerpt[];
}

/** A stretch of a file or, without a path, of a macro's expansion. */
export interface Passage {
  text: string;
  span: readonly [number, number];
  path?: string;
}

/** Where an expression stands. */
interface Site {
  passage: Passage;
  unit: Unit;
  /** The instantiation's offset in the file. */
  offset: number;
  /** The constants and aliases that led here. */
  followed: string[];
}

type Count = (expression: Item[], site: Site) => Table;

const unknown: Table = { cases: null, rows: [] };
const deepestAlias = 4;

/** Counts what the parameter generator at the start of a passage yields. */
export function countValues(passage: Passage, unit: Unit, offset: number): Table {
  return countAt({ passage, unit, offset, followed: [] }, generator);
}

/** Counts the type list at the start of a passage. */
export function countTypes(passage: Passage, unit: Unit, offset: number): Table {
  return countAt({ passage, unit, offset, followed: [] }, typeList);
}

function countAt(site: Site, count: Count): Table {
  const { code } = preprocess(site.passage.text.slice(...site.passage.span));
  const [expression = []] = splitAtCommas(nestAngles(nest(code.filter(({ guard }) => guard?.reach !== 'never'))));
  return count(expression, site);
}

/** Takes `a::b::Name<…>(…)` apart; the name is empty for any other shape. */
function shapeOf(expression: Item[]) {
  const words = expression.map(({ text }) => text).join(' ');
  const name = /^(?::: )?(?:\w+ :: )*(\w+)(?: <)?(?: [({])?$/.exec(words)?.[1] ?? '';
  const last = expression.at(-1);
  return { name, bracket: last?.items && last.text, elements: splitAtCommas(nestAngles(last?.items)) };
}

function generator(expression: Item[], site: Site): Table {
  const { name, bracket, elements } = shapeOf(expression);
  const [first = []] = elements;
  if (!bracket) return follow(name, site, generator);
  if (name === 'Values') return listOf(elements, site);
  if (name === 'Bool') return { cases: 2, rows: [] };
  if (name === 'Range') return { cases: lengthOfRange(elements), rows: [] };
  if (name === 'ConvertGenerator') return generator(first, site);
  if (name === 'ValuesIn' && elements.length === 1) return container(first, site);
  if (name !== 'Combine') return unknown;
  const factors = elements.map((element) => generator(element, site));
  return { cases: multiplyCases(...factors.map(({ cases }) => cases)), rows: factors.flatMap(({ rows }) => rows) };
}

function container(expression: Item[], site: Site): Table {
  const { name, bracket, elements } = shapeOf(expression);
  if (!bracket) return follow(name, site, container);
  if (bracket !== '{' || (expression.length > 1 && name !== 'vector')) return unknown;
  // In `{{1, 2}}` the inner braces may be one element or the list itself.
  return elements.length === 1 && elements[0]?.[0]?.text === '{'
    ? { ...listOf(elements, site), cases: null }
    : listOf(elements, site);
}

function typeList(expression: Item[], site: Site): Table {
  const { name, bracket, elements } = shapeOf(expression);
  if (name === 'Types' && bracket === '<') return listOf(elements, site);
  if (/^(?:bool|char|short|int|long|unsigned|float|double|string)$/.test(name)) return listOf([expression], site);
  return bracket ? unknown : follow(name, site, typeList);
}

function follow(name: string, site: Site, count: Count): Table {
  const { unit, offset, followed } = site;
  const candidates = unit.files.flatMap((file) =>
    file.outline.bindings
      .filter((binding) => binding.name === name && (file !== unit.main || binding.value[0] < offset))
      .map((binding) => ({ ...binding, file })),
  );
  const found = candidates.at(-1);
  if (!found || followed.includes(name) || followed.length >= deepestAlias) return unknown;
  const passage = { text: found.file.text, path: found.file.path, span: found.value };
  const table = countAt({ ...site, passage, followed: [...followed, name] }, count);
  return candidates.length > 1 && found.guard ? { ...table, cases: null } : table;
}

function listOf(elements: Item[][], { passage, unit, offset }: Site): Table {
  const { path: file, span } = passage;
  const mayBeSeveral = (element: Item[]) => {
    const [head = '', next] = element.map(({ text }) => text);
    const macros = isName(head) ? unit.definitions(head, offset) : [];
    if (macros.length > 0) return macros.some(({ body }) => body?.length !== 1);
    return (
      (looksLikeMacro(head) && (next !== undefined ? next !== '::' : elements.length === 1)) ||
      element.at(-1)?.text === '.'
    );
  };
  const isSure = elements.every((element) => !mayBeSeveral(element) && !element.some(({ guard }) => guard));
  const rows = elements
    .map(spanOfItems)
    .flatMap(([start, end]): Excerpt[] => (file ? [{ file, span: [span[0] + start, span[0] + end] }] : []));
  const hasInclude = /^[ \t]*#[ \t]*include/m.test(passage.text.slice(...span));
  return { cases: isSure && !hasInclude ? elements.length : null, rows };
}

function lengthOfRange(bounds: Item[][]): number | null {
  const [begin = Number.NaN, end = Number.NaN, step = 1] = bounds.map((bound) => {
    const written = bound.map(({ text }) => text).join('');
    return /^-?(?:0|[1-9]\d*)[uUlL]*$/.test(written) ? Number.parseInt(written, 10) : Number.NaN;
  });
  const length = Math.ceil((end - begin) / step);
  return step > 0 && Number.isFinite(length) ? Math.max(0, length) : null;
}
