import type { TestDefinition } from '../definition.js';

/** A title as a runner sees it: stretches of known text, with null for each stretch that only running can tell. */
export type Wording = (string | null)[];

/** How a runner makes one name of a test's suites and title. */
export interface Naming {
  /** Between two suites; null if the runner's filter sees the title alone. */
  separator: string | null;
  /** Between the last suite and the title, if that differs. */
  titleSeparator?: string;
}

const interpolation = /\$\{.*\}/s;
/** What `.each` fills in: printf's formats, and a row's properties. */
const placeholder = /%[sdifjoOpc#$%]|\$[\p{L}\d_#][\p{L}\d_.]*/u;

function wordingOf(title: string, isComputed: boolean, isExpanded: boolean): Wording {
  if (isComputed && !interpolation.test(title)) return [null];
  const gaps = (text: string | null, gap: RegExp) =>
    text === null ? [null] : text.split(gap).flatMap((part, index) => (index === 0 ? [part] : [null, part]));
  const wording = isComputed ? gaps(title, interpolation) : [title];
  return isExpanded ? wording.flatMap((part) => gaps(part, placeholder)) : wording;
}

/** The titles of a test's suites, and then its own. */
export function wordingsOf(test: TestDefinition): Wording[] {
  const isExpanded = test.cases !== 1 || Boolean(test.source.rows?.length);
  const plain = [...(test.plainSuite ?? test.suite), test.plainName ?? test.name];
  return [...test.suite, test.name].map((title, index) => {
    const isOwn = index === test.suite.length;
    const isComputed =
      title !== plain[index] ||
      (isOwn && (test.plainName !== undefined || test.unnamed === true || test.isComputed === true));
    return wordingOf(title, isComputed, isExpanded);
  });
}

export function fullName(test: TestDefinition, { separator, titleSeparator }: Naming): Wording {
  const wordings = wordingsOf(test);
  if (separator === null) return wordings.at(-1) ?? [];
  const before = (index: number) => (index === wordings.length - 1 ? (titleSeparator ?? separator) : separator);
  return wordings.flatMap((wording, index) => (index === 0 ? wording : [before(index), ...wording]));
}

/** Text as a regular expression that JavaScript, RE2, PCRE and Ruby read alike, and that fits on one line. */
export function literal(text: string): string {
  return text
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replace(/[^ -~\u0080-\u{10ffff}]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** Without anchors. */
export function patternOf(wording: Wording): string {
  const parts = wording.filter((part) => part !== '');
  return parts
    .map((part, index) => (part !== null ? literal(part) : parts[index - 1] === null ? '' : '[\\s\\S]*'))
    .join('');
}

export function anyOf(patterns: Iterable<string>): string {
  const distinct = [...new Set(patterns)];
  return distinct.length === 1 ? distinct.join('') : `(?:${distinct.join('|')})`;
}

/** The items whose wording may stand for the same text as one of `wordings`. */
export function coinciding<T>(wordings: Wording[], items: readonly T[], wordingOf: (item: T) => Wording): T[] {
  const open = wordings.filter((wording) => wording.includes(null));
  const fixed = new Set(wordings.flatMap((wording) => (wording.includes(null) ? [] : wording.join(''))));
  return items.filter((item) => {
    const own = wordingOf(item);
    const isOpen = own.includes(null);
    return (!isOpen && fixed.has(own.join(''))) || (isOpen ? wordings : open).some((other) => mayCoincide(own, other));
  });
}

/** Whether two wordings can stand for the same text. It errs towards yes, and takes linear time. */
function mayCoincide(a: Wording, b: Wording): boolean {
  const [x, y] = [stretchesOf(a), stretchesOf(b)];
  if (x.length === 1 || y.length === 1) return x.length === 1 ? fits(x.join(''), y) : fits(y.join(''), x);
  const [xHead = '', yHead = '', xTail = '', yTail = ''] = [x[0], y[0], x.at(-1), y.at(-1)];
  return (xHead.startsWith(yHead) || yHead.startsWith(xHead)) && (xTail.endsWith(yTail) || yTail.endsWith(xTail));
}

/** The known text before, between and after the gaps. */
function stretchesOf(wording: Wording): string[] {
  const stretches = [''];
  for (const part of wording) stretches.push(part === null ? '' : `${stretches.pop()}${part}`);
  return stretches;
}

/** Whether a text is these stretches, with any text between them. */
export function fits(text: string, [head = '', ...rest]: string[]): boolean {
  const tail = rest.pop();
  if (tail === undefined || !text.startsWith(head)) return text === head && tail === undefined;
  let from = head.length;
  for (const stretch of rest) {
    const at = text.indexOf(stretch, from);
    if (at < 0) return false;
    from = at + stretch.length;
  }
  return text.slice(from).endsWith(tail);
}
