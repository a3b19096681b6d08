import type { Extent, Span } from '../../syntax/nodes.js';
import type { Branch } from '../directives.js';
import type { ClassShape } from '../inheritance.js';

export interface SwiftOutline extends Members {
  imports: string[];
  /** Nested types follow the type around them. */
  types: TypeDeclaration[];
  branches: Branch[];
}

/** What a file or a type holds. */
export interface Members {
  functions: FunctionDeclaration[];
  constants: Constant[];
}

export interface TypeDeclaration extends ClassShape, Members {
  kind: 'class' | 'struct' | 'enum' | 'actor' | 'extension' | 'typealias';
  /** The types around it, outermost first. For `extension A.B`, that is `A`. */
  outer: string[];
  generic: boolean;
  modifiers: string[];
  /** The first type that it inherits from, or what an alias stands for. */
  base?: string;
  attributes: Attribute[];
  /** How many cases an enum has, where each is one value. */
  cases?: number;
}

export interface FunctionDeclaration extends Extent {
  name: string;
  nameOffset: number;
  modifiers: string[];
  attributes: Attribute[];
  /** Each parameter as written, without white space. */
  parameters: string[];
  generic: boolean;
  returnsValue: boolean;
  body?: Span;
  /** The words that its body calls. */
  uses: Use[];
  callsSuper: boolean;
}

/** A constant, computed property or function whose one expression is of interest. */
export interface Constant {
  name: string;
  value: Expression;
}

export interface Attribute {
  name: string;
  arguments: Argument[];
}

export interface Argument {
  label?: string;
  span: Span;
  value: Expression;
}

/** An expression, as far as it can be understood without running it. */
export type Expression =
  | { kind: 'string'; value: string }
  | { kind: 'list'; rows: Span[] }
  | { kind: 'range'; count: number }
  /** An identifier, a dotted path, `*` or a boolean. An implicit member starts with its dot. */
  | { kind: 'name'; name: string }
  | { kind: 'call'; name: string; arguments: Argument[]; hasClosure: boolean }
  | { kind: 'other' };

/** One call of a word that a framework gives meaning to. */
export interface Use {
  word: string;
  offset: number;
  /** Whether every run of the body gets here. */
  certain: boolean;
  /** The first argument, where that is `true` or `false`. */
  condition?: boolean;
  /** Set if it takes a closure: whether the call is all that the body does. */
  wraps?: 'all' | 'part';
}
