import type { Term } from '../../frameworks/terms.js';
import { combineStatuses, multiplyCases, type Status } from '../../model/test.js';
import { childrenOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import type { Effect, Found } from './found.js';

/** An argument of a call or an annotation, in any language. */
export interface Argument {
  span: Span;
  /** Of `key: value` or `key = value`. */
  key?: string;
  /** The value as written. */
  code: string;
  isFunction?: boolean;
  /** The items of a literal list. */
  items?: Span[];
}

export const argumentLists = [
  'arguments',
  'argument_list',
  'value_arguments',
  'token_tree',
  'annotation_argument_list',
  'attribute_argument_list',
];

const functionType = /lambda|closure|func_literal|anonymous_(?:function|method)|arrow_function|function_expression/;
const listType =
  /^(?:array|list|tuple|array_(?:creation_expression|expression|literal)|\w*array_initializer|collection_\w+)$/;

export function argumentAt(span: Span, text: string): Argument {
  const written = text.slice(...span);
  const [prefix = '', key] = /^(\w+)\s*(?::(?!:)|=(?![=>]))\s*/.exec(written) ?? [];
  return { span, key, code: written.slice(prefix.length) };
}

export function argumentsIn(list: Node | undefined, text: string): Argument[] {
  return childrenOf(list).map((node) => {
    const value = /argument$|pair$/.test(node.type) ? (childrenOf(node).at(-1) ?? node) : node;
    return {
      ...argumentAt(spanOf(node), text),
      isFunction: functionType.test(value.type),
      items: itemsOf(value, text),
    };
  });
}

function itemsOf(list: Node, text: string): Span[] | undefined {
  // Java's `new int[] { … }` has the name of PHP's list, but other children.
  if (!listType.test(list.type) || text.startsWith('new', list.startIndex)) return undefined;
  const items = childrenOf(list).map(spanOf);
  return items.some(([start]) => /^(?:\.\.|\*)/.test(text.slice(start, start + 2))) ? undefined : items;
}

const stringLiteral = /\s*(?:[+.]\s*)?(?:u8|[uUL])?(?:"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|`([^`]*)`)/gsy;
const escapes: Record<string, string> = { n: '\n', t: '\t' };

/** The value of a string, or of strings that are joined; undefined for any other code. */
export function stringOf(code: string): string | undefined {
  const parts = [...code.matchAll(stringLiteral)];
  if (parts.length === 0 || parts.reduce((length, [part]) => length + part.length, 0) < code.length) return undefined;
  const resolve = (text: string, sequence: RegExp) =>
    text.replace(sequence, (_, char: string) => escapes[char] ?? char);
  return parts
    .map(
      ([, double, single, raw]) =>
        raw ?? (double ? resolve(double, /\\([\\"nt])/g) : resolve(single ?? '', /\\([\\'])/g)),
    )
    .join('');
}

/** A computed title stays as written. */
export function nameOf(code: string | undefined): Pick<Found, 'name' | 'plain'> {
  if (code === undefined) return { name: '' };
  const name = stringOf(code) ?? /^:(\w+)$/.exec(code)?.[1];
  return name === undefined
    ? { name: code.replace(/\s+/g, ' '), plain: `(${code.replace(/[\s"',]/g, '')})` }
    : { name };
}

/** The status that a condition leaves of `status`. No condition, or a reason in its place, holds. */
export function statusIf(condition: Argument | undefined, status: Status | undefined, wanted = true): Status {
  if (!status || !condition || stringOf(condition.code) !== undefined) return status ?? 'active';
  if (/^(?:true|false)$/i.test(condition.code)) return /^t/i.test(condition.code) === wanted ? status : 'active';
  return status === 'focused' ? 'active' : 'conditional';
}

export const noEffect: Effect = { status: 'active', cases: 1, rows: [] };

/** Adds what a term does, given the arguments that it takes. */
export function withTerm(effect: Effect, { role, status, takes }: Term, args: Argument[]): Effect {
  const tables = takes === 'table' ? args : [];
  const condition = takes && takes !== 'table' ? args[0] : undefined;
  return {
    role: role ?? effect.role,
    status: combineStatuses(effect.status, statusIf(condition, status, takes !== 'negated condition')),
    cases: multiplyCases(effect.cases, ...tables.map(({ items }) => items?.length ?? null)),
    rows: [...effect.rows, ...tables.flatMap(({ items, span }) => items ?? [span])],
  };
}
