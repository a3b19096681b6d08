import { fragmentEnd } from '../../languages/rust/fragments.js';
import type { FunctionItem, Written } from '../../languages/rust/outline.js';
import { lastSegment, splitAt, type Token } from '../../languages/rust/tokens.js';
import { multiplyCases, type Status } from '../../model/test.js';
import type { Applied } from './conditions.js';

/** The attributes that a Rust framework gives meaning to, each by the last segment of its path. */
export interface RustVocabulary {
  /** Each makes a function a test. */
  tests: string[];
  /** Each is one case. */
  rows: string[];
  /** Each is the product of its arguments. */
  matrices: string[];
  /** Each makes cases that can't be counted from the source. */
  uncounted: string[];
  /** Those of the above that need no test attribute beside them. */
  standalone: string[];
  /** Not attributes, but macros that make a test of each function they are given. */
  macros: string[];
}

export interface Cases {
  count: number | null;
  rows: Written[];
  /** What the `ignore` markers make of the test. */
  status: Status;
}

/** rstest's `#[case::label(…)]` is a `case`. */
export function nameOf({ path }: Pick<Applied, 'path'>): string {
  return path.startsWith('case::') ? 'case' : lastSegment(path);
}

/** `attributes` are the function's, after those of its rstest_reuse template. */
export function casesOf({ parameters }: FunctionItem, attributes: Applied[], vocabulary: RustVocabulary): Cases {
  const having = (names: string[]) => attributes.filter((attribute) => names.includes(nameOf(attribute)));
  const compact = having(['rstest']).flatMap((attribute) => splitAt(',', attribute.arguments));
  const listed = having(vocabulary.rows);
  const rows = [...listed, ...compact.filter(([first]) => first?.text === 'case').map(stretchOf)];
  const matrices = having(vocabulary.matrices).map((matrix) => axesOf(matrix.arguments));
  const lists = [
    ...parameters.flat().flatMap((attribute) => (nameOf(attribute) === 'values' ? [attribute.arguments] : [])),
    ...compact.flatMap(([, arrow, list]) => (arrow?.text === '=>' && list?.inner ? [list.inner] : [])),
  ].map(valuesIn);
  const sizes = matrices.map((axes) => multiplyCases(...axes.map(({ size }) => size)));
  const isUnknown =
    sizes.includes(null) ||
    rows.some((row) => 'chance' in row && row.chance !== 1) ||
    [...attributes, ...parameters.flat()].some((attribute) => vocabulary.uncounted.includes(nameOf(attribute)));
  const sum = sizes.reduce<number>((total, size) => total + (size ?? 0), rows.length);
  return {
    count: isUnknown ? null : multiplyCases(Math.max(sum, 1), ...lists.map((values) => values.length)),
    rows: [...rows, ...lists.flat(), ...matrices.flat().flatMap(({ values }) => values)],
    status: statusOf(attributes, listed),
  };
}

function statusOf(attributes: Applied[], rows: Applied[]): Status {
  // For rstest, an attribute before a case is that case's alone.
  const lastCase = attributes.findLastIndex((attribute) => nameOf(attribute) === 'case');
  const ignores = attributes.filter(({ path }) => path === 'ignore');
  const ignoresAll = ignores.some((ignore) => ignore.chance === 1 && attributes.indexOf(ignore) > lastCase);
  const isIgnored = (row: Applied) => {
    const before = attributes[attributes.indexOf(row) - 1];
    if (nameOf(row) === 'case') return before?.path === 'ignore' && before.chance === 1;
    return row.arguments.some(
      ({ text }, at) => /^(?:ignore|inconclusive)$/.test(text) && row.arguments[at - 1]?.text === '=>',
    );
  };
  if (ignoresAll || (rows.length > 0 && rows.every(isIgnored))) return 'skipped';
  return ignores.length > 0 || rows.some(isIgnored) ? 'conditional' : 'active';
}

/** The arguments of `test_matrix`: lists, tuples, ranges and single values. */
function axesOf(tokens: Token[]): { size: number | null; values: Written[] }[] {
  const end = tokens.findIndex(({ text }) => text === ';' || text === '=>');
  return splitAt(',', end < 0 ? tokens : tokens.slice(0, end)).map((axis) => {
    const [first, second] = axis;
    if (!second && first?.inner) {
      const values = valuesIn(first.inner);
      return { size: values.length, values };
    }
    const text = axis.map((token) => token.text).join('');
    const [, from, inclusive, to] = /^(-?\d+)\.\.(=?)(-?\d+)$/.exec(text) ?? [];
    const size = to ? Number(to) - Number(from) + (inclusive ? 1 : 0) : text.includes('..') ? null : 1;
    return { size, values: [stretchOf(axis)] };
  });
}

function valuesIn(tokens: Token[]): Written[] {
  const values: Written[] = [];
  for (let at = 0; at < tokens.length; ) {
    const end = fragmentEnd('expr', tokens, at) ?? at + 1;
    values.push(stretchOf(tokens.slice(at, end)));
    at = end + 1;
  }
  return values;
}

function stretchOf(tokens: Token[]): Written {
  const { line = 0, span: [start] = [0], file } = tokens[0] ?? {};
  const { endLine = line, span: [, end] = [0, start] } = tokens.at(-1) ?? {};
  return { line, endLine, span: [start, Math.max(start, end)], file };
}
