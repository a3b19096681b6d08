import { type Truth, truthOf } from './conditions.js';
import { type Guard, type Token, tokensOf } from './tokens.js';

/** A `#define`, or without a body an `#undef`. */
export interface Macro {
  name: string;
  /** Absent for an object-like macro. */
  parameters?: string[];
  body?: string[];
  start: number;
  guard?: Guard;
}

export interface Preprocessed {
  /** Every branch's code, except where branches only make sense one at a time. */
  code: Token[];
  /** The directives' tokens, and the code that `code` leaves out. */
  dropped: Token[];
  macros: Macro[];
}

interface Branch {
  /** Where its tokens start in `code`. */
  from: number;
  truth: Truth;
  guard?: Guard;
}

/** Reads the directives, and marks each token with the condition that it stands under. No macro is expanded. */
export function preprocess(source: string): Preprocessed {
  const result: Preprocessed = { code: [], dropped: [], macros: [] };
  const open: Branch[][] = [];
  const lines = linesOf(tokensOf(source));
  for (const [index, line] of lines.entries()) {
    const guard = open.at(-1)?.at(-1)?.guard;
    const isDirective = line[0]?.text === '#';
    for (const token of line) {
      token.guard = guard;
      (isDirective ? result.dropped : result.code).push(token);
    }
    const keyword = (isDirective && line[1]?.text) || '';
    if (keyword.startsWith('if')) open.push([]);
    if (/^(?:if|elif|else)/.test(keyword)) {
      const branches = open.at(-1) ?? [];
      const truth = definesItsOwnName(line, lines[index + 1]) || truthOfDirective(line);
      const inner = guardOf(line, truth, branches, source);
      const outer = open.at(-2)?.at(-1)?.guard;
      if (inner && !outer && keyword === 'else') inner.completes = branches.flatMap(liveLine);
      branches.push({ from: result.code.length, truth, guard: outer?.reach === 'never' ? outer : (inner ?? outer) });
    } else if (keyword === 'endif') settle(open.pop() ?? [], result);
    else if (/^(?:define|undef)$/.test(keyword) && guard?.reach !== 'never') result.macros.push(...macroOf(line));
  }
  return result;
}

function liveLine({ guard }: Branch): number[] {
  return guard?.reach === 'maybe' ? [guard.line] : [];
}

function linesOf(tokens: Token[]): Token[][] {
  const lines: Token[][] = [];
  for (const token of tokens) {
    if (token.leads) lines.push([token]);
    else lines.at(-1)?.push(token);
  }
  return lines;
}

const wordsOf = (tokens: Token[]) => tokens.map(({ text }) => text);

function truthOfDirective(line: Token[]): Truth {
  const [, keyword = '', ...words] = wordsOf(line);
  if (keyword === 'else') return true;
  if (!keyword.endsWith('def')) return truthOf(words);
  return truthOf([...(keyword.endsWith('ndef') ? ['!'] : []), 'defined', ...words]);
}

/** An include guard, or a macro's default. */
function definesItsOwnName(line: Token[], next: Token[] = []): boolean {
  const name = /^#(?:ifndef|if!defined\(?)(\w+)\)?$/.exec(wordsOf(line).join(''))?.[1];
  return name !== undefined && wordsOf(next.slice(0, 3)).join(' ') === `# define ${name}`;
}

function guardOf(directive: Token[], truth: Truth, earlier: Branch[], source: string): Guard | undefined {
  const isDead = truth === false || earlier.some((branch) => branch.truth);
  if (!isDead && truth && earlier.every((branch) => branch.truth === false)) return undefined;
  return {
    reach: isDead ? 'never' : 'maybe',
    line: directive[0]?.line ?? 1,
    directive: source.slice(directive[0]?.start, directive.at(-1)?.end).replace(/[\s\\]+/g, ' '),
  };
}

/** Branches that each open the same block, or each give it a head, would garble the code if all were kept. */
function settle(branches: Branch[], { code, dropped }: Preprocessed): void {
  const parts = branches.map(({ from, guard }, index) => ({
    tokens: code.slice(from, branches[index + 1]?.from),
    isDead: guard?.reach === 'never',
  }));
  const partial = parts.filter(({ tokens }) => !isWhole(tokens));
  if (partial.length === 0) return;
  const live = partial.filter(({ isDead }) => !isDead);
  // Of two heads for one test, the one that runs names it.
  const kept = live.find(({ tokens }) => !tokens.some(({ text }) => text.startsWith('DISABLED_'))) ?? live[0];
  code.length = branches[0]?.from ?? code.length;
  for (const part of parts) {
    const target = part === kept || !partial.includes(part) ? code : dropped;
    for (const token of part.tokens) target.push(token);
  }
}

function isWhole(tokens: Token[]): boolean {
  let depth = 0;
  for (const { text } of tokens) depth += Number(text === '{' || text === '(') - Number(text === '}' || text === ')');
  const isHead = tokens.at(-1)?.text === ')' && !tokens.some(({ text }) => text === ';' || text === '{');
  return depth === 0 && !(isHead && tokens[0]?.text.includes('TEST'));
}

function macroOf([, keyword, name, ...rest]: Token[]): Macro[] {
  if (!name) return [];
  const macro = { name: name.text, start: name.start, guard: name.guard };
  if (keyword?.text === 'undef') return [macro];
  const words = wordsOf(rest);
  if (words[0] !== '(' || rest[0]?.start !== name.end) return [{ ...macro, body: words }];
  const close = words.indexOf(')');
  const parameters = words.slice(1, close).join('').split(',').filter(Boolean);
  return [{ ...macro, parameters, body: words.slice(close + 1) }];
}

/** Blanks directives and dead code, which the grammar trips over wherever they split a statement. */
export function withoutDirectives(source: string): string {
  const { code, dropped } = preprocess(source);
  const unwanted = [...dropped, ...code.filter(({ guard }) => guard?.reach === 'never')];
  let result = '';
  for (const { start, text } of unwanted.sort((a, b) => a.start - b.start)) {
    result += source.slice(result.length, start) + text.replace(/[^\n]/g, ' ');
  }
  return result + source.slice(result.length);
}
