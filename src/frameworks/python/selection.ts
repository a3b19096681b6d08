import type { Exclusion } from '../../model/test.js';
import type { Settings } from './config.js';
import type { Word } from './config-files.js';

/** Undefined where only running can tell. */
type Truth = boolean | undefined;

/** What `--deselect`, `-m` and `-k` go by. */
export interface Selectable {
  /** Such as `tests/test_cart.py::TestTotals::test_empty`, from the config's folder. */
  id: string;
  marks: string[];
  /** Some of its cases have, or may have, further marks. */
  mayHaveMoreMarks: boolean;
  /** Its cases have ids, which `-k` searches too. */
  hasIds: boolean;
}

/** The option that deselects every case of a test. */
export function deselectedBy(test: Selectable, settings: Settings): Exclusion | undefined {
  const exclusion = ({ file, line, value }: Word, option: string) => ({
    file,
    line,
    reason: `addopts has ${option} ${value}`,
  });
  const { id } = test;
  const prefix = settings.deselect.find(({ value }) => id.startsWith(value));
  if (prefix) return exclusion(prefix, '--deselect');

  const { marks, keywords } = settings;
  const hasMark = (name: string) => test.marks.includes(name) || (test.mayHaveMoreMarks ? undefined : false);
  if (marks && evaluate(marks.value, hasMark) === false) return exclusion(marks, '-m');
  const hasKeyword = (word: string) =>
    [id, ...test.marks].some((name) => name.toLowerCase().includes(word.toLowerCase())) ||
    (test.hasIds || test.mayHaveMoreMarks ? undefined : false);
  return keywords && evaluate(keywords.value, hasKeyword) === false ? exclusion(keywords, '-k') : undefined;
}

const negate = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
const both = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);
const mostTokens = 500;

/** Evaluates an expression of names, `and`, `or`, `not` and brackets. Anything else is unknown. */
function evaluate(expression: string, holds: (name: string) => Truth): Truth {
  const tokens: string[] = expression.match(/[()]|[^\s()]+/g) ?? [];
  let isValid = tokens.length <= mostTokens;
  const accept = (token: string) => tokens[0] === token && tokens.shift() !== undefined;

  function disjunction(): Truth {
    let truth = conjunction();
    while (accept('or')) truth = negate(both(negate(truth), negate(conjunction())));
    return truth;
  }

  function conjunction(): Truth {
    let truth = operand();
    while (accept('and')) truth = both(truth, operand());
    return truth;
  }

  function operand(): Truth {
    if (accept('not')) return negate(operand());
    if (accept('(')) {
      const truth = disjunction();
      isValid &&= accept(')');
      return truth;
    }
    const name = tokens.shift();
    isValid &&= name !== undefined;
    return holds(name ?? '');
  }

  const truth = isValid ? disjunction() : undefined;
  return isValid && tokens.length === 0 ? truth : undefined;
}
