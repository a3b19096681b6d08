import { fragmentEnd } from './fragments.js';
import { isIdentifier, type Token } from './tokens.js';

/** A piece of a rule's pattern or of its template. */
type Piece =
  | { kind: 'token'; token: Token; inner?: Piece[] }
  | { kind: 'variable'; name: string; fragment: string; written: Token[] }
  | { kind: 'repetition'; pieces: Piece[]; separator?: Token; operator: string; written: Token[] };

export interface Rule {
  pattern: Piece[];
  template: Piece[];
}

/** A variable's tokens, or inside a repetition one capture for each round. */
type Capture = { tokens: Token[] } | { rounds: Capture[] };
type Captures = Map<string, Capture>;

/** What an expansion may still spend. A macro can recurse for ever, or double its input each time. */
export interface Budget {
  steps: number;
}

export function rulesIn(tokens: Token[]): Rule[] {
  return tokens.flatMap((token, index) => {
    const [pattern, template] = [tokens[index - 1]?.inner, tokens[index + 1]?.inner];
    if (token.text !== '=>' || !pattern || !template) return [];
    return [{ pattern: piecesIn(pattern, true), template: piecesIn(template, false) }];
  });
}

function piecesIn(tokens: Token[], isPattern: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let at = 0; at < tokens.length; ) {
    const [token, next, third, fourth] = tokens.slice(at, at + 4);
    if (!token) break;
    let length = 1;
    if (token.text === '$' && next?.text === '(') {
      const isOperator = (mark?: Token) => /^[*+?]$/.test(mark?.text ?? '');
      const separator = isOperator(third) && !(third?.text === '+' && isOperator(fourth)) ? undefined : third;
      length = separator ? 4 : 3;
      const [operator, written] = [(separator ? fourth : third)?.text ?? '*', tokens.slice(at, at + length)];
      pieces.push({ kind: 'repetition', pieces: piecesIn(next.inner ?? [], isPattern), separator, operator, written });
    } else if (token.text === '$' && next && isIdentifier(next)) {
      length = isPattern ? 4 : 2;
      const written = next.text === 'crate' ? [next] : [token, next];
      pieces.push({ kind: 'variable', name: next.text, fragment: fourth?.text ?? 'tt', written });
    } else pieces.push({ kind: 'token', token, inner: token.inner && piecesIn(token.inner, isPattern) });
    at += length;
  }
  return pieces;
}

/** The output of the first rule that matches; undefined if none does, or the budget runs out. */
export function expand(rules: Rule[], input: Token[], budget: Budget): Token[] | undefined {
  for (const { pattern, template } of rules) {
    const captures: Captures = new Map();
    if (match(pattern, input, 0, captures, budget) !== input.length) continue;
    const output = transcribe(template, captures, budget);
    return budget.steps > 0 ? output : undefined;
  }
  return undefined;
}

/** Where the match ends. Like rustc, it never backtracks. */
function match(pieces: Piece[], input: Token[], from: number, captures: Captures, budget: Budget): number | undefined {
  let at: number | undefined = from;
  for (const piece of pieces) {
    if (at === undefined || --budget.steps <= 0) return undefined;
    const start: number = at;
    if (piece.kind === 'repetition') at = matchRounds(piece, input, start, captures, budget);
    else if (piece.kind === 'variable') {
      at = fragmentEnd(piece.fragment, input, start);
      captures.set(piece.name, { tokens: input.slice(start, at ?? start) });
    } else {
      const { text, inner = [] } = input[start] ?? {};
      const fits: boolean =
        text === piece.token.text && match(piece.inner ?? [], inner, 0, captures, budget) === inner.length;
      at = fits ? start + 1 : undefined;
    }
  }
  return at;
}

function matchRounds(
  { pieces, separator, operator }: Piece & { kind: 'repetition' },
  input: Token[],
  from: number,
  captures: Captures,
  budget: Budget,
): number | undefined {
  const rounds: Captures[] = [];
  let at = from;
  while (operator !== '?' || rounds.length === 0) {
    const needsSeparator = separator !== undefined && rounds.length > 0;
    if (needsSeparator && input[at]?.text !== separator.text) break;
    const round: Captures = new Map();
    const start = at + Number(needsSeparator);
    const end = match(pieces, input, start, round, budget);
    if (end === undefined || end === start) break;
    rounds.push(round);
    at = end;
  }
  for (const name of variablesIn(pieces))
    captures.set(name, { rounds: rounds.flatMap((round) => round.get(name) ?? []) });
  return operator === '+' && rounds.length === 0 ? undefined : at;
}

function variablesIn(pieces: Piece[]): string[] {
  return pieces.flatMap((piece) => {
    if (piece.kind === 'variable') return [piece.name];
    return variablesIn(piece.kind === 'token' ? (piece.inner ?? []) : piece.pieces);
  });
}

/** What names no captured variable stays as written: it belongs to a macro that this one defines. */
function transcribe(pieces: Piece[], captures: Captures, budget: Budget): Token[] {
  return pieces.flatMap((piece) => {
    if (--budget.steps <= 0) return [];
    if (piece.kind === 'token') {
      return [piece.inner ? { ...piece.token, inner: transcribe(piece.inner, captures, budget) } : piece.token];
    }
    if (piece.kind === 'repetition') return transcribeRounds(piece, captures, budget);
    const capture = captures.get(piece.name);
    if (!capture || !('tokens' in capture)) return piece.written;
    budget.steps -= sizeOf(capture.tokens);
    return capture.tokens;
  });
}

function sizeOf(tokens: Token[]): number {
  return tokens.reduce((size, { inner }) => size + 1 + (inner ? sizeOf(inner) : 0), 0);
}

function transcribeRounds(piece: Piece & { kind: 'repetition' }, captures: Captures, budget: Budget): Token[] {
  const repeated = variablesIn(piece.pieces).flatMap((name) => {
    const capture = captures.get(name);
    return capture && 'rounds' in capture ? [{ name, rounds: capture.rounds }] : [];
  });
  if (!repeated[0]) return piece.written;
  return repeated[0].rounds.flatMap((_, index) => {
    const round = new Map(captures);
    for (const { name, rounds } of repeated) round.set(name, rounds[index] ?? { tokens: [] });
    return [...(index > 0 && piece.separator ? [piece.separator] : []), ...transcribe(piece.pieces, round, budget)];
  });
}
