import type { Span } from '../syntax/nodes.js';

/** What it takes to follow a language's `#if` directives. */
export interface DirectiveSyntax {
  /** Matches one comment or string, in which a directive is mere text. */
  opaque: RegExp;
  /** Conditions that are taken to hold, besides `true`. */
  met?: RegExp;
  /** Whether balanced code can stand before its `#else` counterpart and still parse. */
  isComplete?(code: string): boolean;
}

/** The code under an `#if`, `#elif` or `#else`. */
export interface Branch {
  span: Span;
  line: number;
  /** As written. */
  directive: string;
  compiled: 'always' | 'sometimes' | 'never';
  /** Where its `#if` starts. */
  group: number;
  /** How many branches the group can take, if it always takes one. */
  alternatives?: number;
}

interface Directive {
  keyword: string;
  condition: string;
  written: string;
  span: Span;
  line: number;
}

const directiveLine = String.raw`^[ \t]*#[ \t]*(?<keyword>if|elif|elseif|else|endif)\b(?<condition>.*)`;

function directivesIn(text: string, { opaque }: DirectiveSyntax): Directive[] {
  if (!/#[ \t]*if\b/.test(text)) return [];
  const directives: Directive[] = [];
  let [line, counted] = [1, 0];
  for (const { 0: written, index, groups } of text.matchAll(new RegExp(`${opaque.source}|${directiveLine}`, 'gm'))) {
    if (!groups?.keyword) continue;
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    const condition = (groups.condition ?? '').replace(/\/[/*].*|\s/g, '');
    const span: Span = [index, index + written.length];
    directives.push({ keyword: groups.keyword, condition, written: written.trim(), span, line });
  }
  return directives;
}

/** Undefined where the build decides. */
function holds(condition: string, syntax: DirectiveSyntax): boolean | undefined {
  const [, negation, operand] = /^(!?)\(([^()]*)\)$/.exec(condition) ?? /^(!)(\w+)$/.exec(condition) ?? [];
  if (operand !== undefined) {
    const value = holds(operand, syntax);
    return value === undefined ? undefined : value !== Boolean(negation);
  }
  if (condition === 'true' || syntax.met?.test(condition)) return true;
  return !condition.includes('||') && condition.split('&&').includes('false') ? false : undefined;
}

/** `chain` runs from an `#if` to its `#endif`. */
function branchesOf(chain: Directive[], syntax: DirectiveSyntax): Branch[] {
  const branches: Branch[] = [];
  let taken: Branch['compiled'] = 'never';
  for (const [index, { keyword, condition, written, span, line }] of chain.slice(0, -1).entries()) {
    const value = keyword === 'else' || holds(condition, syntax);
    let compiled: Branch['compiled'] = 'never';
    if (taken !== 'always' && value !== false) {
      compiled = value && taken === 'never' ? 'always' : 'sometimes';
      taken = value ? 'always' : 'sometimes';
    }
    const end = chain[index + 1]?.span[0] ?? span[1];
    branches.push({ span: [span[1], end], line, directive: written, compiled, group: chain[0]?.span[0] ?? 0 });
  }
  const alternatives = branches.filter(({ compiled }) => compiled !== 'never').length;
  return taken === 'always' ? branches.map((branch) => ({ ...branch, alternatives })) : branches;
}

/** Inner groups come before the group around them. */
function groupsOf(directives: Directive[], syntax: DirectiveSyntax): Branch[][] {
  const open: Directive[][] = [];
  return directives.flatMap((directive) => {
    if (directive.keyword === 'if') open.push([]);
    open.at(-1)?.push(directive);
    return directive.keyword === 'endif' ? [branchesOf(open.pop() ?? [], syntax)] : [];
  });
}

/** The branches that are not always compiled. */
export function branchesIn(text: string, syntax: DirectiveSyntax): Branch[] {
  return flatten(text, syntax).branches.filter(({ compiled }) => compiled !== 'always');
}

/** Blanks the directives, which grammars accept in few places, so that every branch is read. */
export function withoutDirectives(text: string, syntax: DirectiveSyntax): string {
  return flatten(text, syntax).text;
}

/**
 * Where branches can't stand side by side, as with two headers for one body or two values for one field,
 * the first stands for them all.
 */
function flatten(text: string, syntax: DirectiveSyntax): { text: string; branches: Branch[] } {
  const directives = directivesIn(text, syntax);
  if (directives.length === 0) return { text, branches: [] };
  const units = Buffer.from(text, 'utf16le');
  const read = ([start, end]: Span) => units.toString('utf16le', start * 2, end * 2);
  const blank = (span: Span) => units.write(read(span).replace(/[^\n]/g, ' '), span[0] * 2, 'utf16le');
  for (const { span } of directives) blank(span);
  const branches = groupsOf(directives, syntax).flatMap((group) => {
    const start = group[0]?.group ?? 0;
    const isValue = /(?:=>?|\breturn)\s*$/.test(text.slice(Math.max(0, start - 200), start).replace(/\/\/.*/g, ''));
    if (!isValue && group.every(({ span }) => standsAlone(read(span), syntax))) return group;
    const kept = group.find(({ compiled }) => compiled !== 'never');
    for (const branch of group) if (branch !== kept) blank(branch.span);
    return kept && kept.alternatives === undefined ? [kept] : [];
  });
  return { text: units.toString('utf16le'), branches };
}

function standsAlone(written: string, { opaque, isComplete }: DirectiveSyntax): boolean {
  const code = written.replace(new RegExp(opaque, 'g'), (match) => (match.startsWith('/') ? '' : '""')).trim();
  const isBalanced = code.split(/[{([]/).length === code.split(/[})\]]/).length;
  return isBalanced && (code === '' || (isComplete?.(code) ?? true));
}

/** The branches that hold `offset`, leaving aside those that also hold `outside`. */
export function branchesAround(branches: Branch[], offset: number, outside = -1): Branch[] {
  const holdsOffset = ({ span }: Branch, at: number) => span[0] <= at && at < span[1];
  return branches.filter((branch) => holdsOffset(branch, offset) && !holdsOffset(branch, outside));
}

/** The branch that keeps a definition out of every build, or else of some. It may be written once for each branch. */
export function limitingBranch(branches: Branch[], offsets: number[]): Branch | undefined {
  const copies = offsets.map((offset) => branchesAround(branches, offset));
  const isDead = ({ compiled }: Branch) => compiled === 'never';
  const live = copies.filter((around) => !around.some(isDead));
  if (live.length === 0) return copies[0]?.find(isDead);
  if (live.some((around) => around.length === 0)) return undefined;
  const used = [...new Set(live.flat())];
  return used.find((branch) => used.filter(({ group }) => group === branch.group).length !== branch.alternatives);
}
