import type { Extent, Span } from '../../syntax/nodes.js';

/** What a Ruby file does as it loads. Loops and branches are flattened into each statement's `reach`. */
export interface RubyOutline {
  requires: string[];
  statements: Statement[];
}

export type Statement = Call | Method | Namespace;

/** The loops and conditions between a statement and the block, class or file that holds it. */
export interface Reach {
  times: number | null;
  /** The literal elements of the loops. */
  rows: Span[];
  looped?: boolean;
  when?: 'sometimes' | 'never';
}

interface Placed extends Extent {
  /** Absent for a statement that simply runs once. */
  reach?: Reach;
}

/** `config.pattern = x` is a call of `pattern=`. */
export interface Call extends Placed {
  kind: 'call';
  name: string;
  receiver?: string;
  values: Value[];
  options: [key: string, value: Value][];
  /** From the start of the call to the end of its arguments. */
  head: Span;
  firstArgument?: Span;
  block?: Body;
}

export interface Method extends Placed {
  kind: 'method';
  name: string;
  singleton: boolean;
  /** Written as `private def` or `protected def`. */
  hidden?: boolean;
  body: Body;
}

export interface Namespace extends Placed {
  kind: 'class' | 'module';
  /** As written, such as `Shop::CartTest`. */
  name: string;
  superclass?: string;
  statements: Statement[];
}

export interface Body {
  /** What lies between the delimiters, less the statements that only stop a test. */
  spans: Span[];
  stops: Stop[];
  statements: Statement[];
  hasParameters?: boolean;
  callsSuper?: boolean;
  /** The code on one line, for a block without a title. */
  summary?: string;
}

/** A call such as `skip`. */
export interface Stop {
  name: string;
  guarded: boolean;
}

export interface Value {
  /** A `template` is a string or symbol with a computed part; `keyword` is true, false or nil. */
  kind: 'string' | 'symbol' | 'template' | 'constant' | 'keyword' | 'number' | 'code';
  /** The value of a literal; anything computed stays as written. */
  text: string;
}

const stopPrefix = 'stop ';

/** `bodies` take a block that runs later than loading, so it declares nothing. `stops` end a test from within. */
export function rubyWords(bodies: string[], stops: string[]): string[] {
  return [...bodies, ...stops.map((name) => stopPrefix + name)];
}

export function stopsAmong(words: readonly string[]): string[] {
  return words.filter((word) => word.startsWith(stopPrefix)).map((word) => word.slice(stopPrefix.length));
}

export const once: Reach = { times: 1, rows: [] };
