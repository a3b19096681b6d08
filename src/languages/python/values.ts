import { addCases, multiplyCases } from '../../model/test.js';
import { type Environment, resolve, resolveName, type Site } from './names.js';
import type { Call, Expression } from './outline.js';

export interface Written {
  expression: Expression;
  site: Site;
}

/** What can be told of an iterable without running anything. */
export interface Sequence {
  length: number | null;
  /** The literal items that go into it, even where its length is unknown. */
  items: Written[];
}

const unknown: Sequence = { length: null, items: [] };
const sameLength = new Set(['list', 'tuple', 'sorted', 'reversed', 'enumerate', 'iter']);
/** Constants that double each other would take for ever. */
const mostSteps = 2000;

/** Looks through constants to the expression that they hold, if they hold just one. */
export async function constantOf(expression: Expression, site: Site, environment: Environment): Promise<Written> {
  const meaning = await resolve(expression, site, environment);
  return typeof meaning === 'object' && meaning.definition.kind === 'value' && !meaning.definition.guarded
    ? { expression: meaning.definition.value, site: meaning.site }
    : { expression, site };
}

/** Undefined where it depends on the run. A string is code to pytest, and so is unknown too. */
export async function truthOf(condition: Expression, site: Site, environment: Environment) {
  const { expression } = await constantOf(condition, site, environment);
  return expression.kind === 'literal' && typeof expression.value !== 'string' ? Boolean(expression.value) : undefined;
}

/** A string, or the literal strings of a list. */
export async function stringsOf(expression: Expression, site: Site, environment: Environment): Promise<string[]> {
  const { items } = await sequenceOf(expression, site, environment);
  const values = await Promise.all(
    (items.length > 0 ? items : [{ expression, site }]).map((item) =>
      constantOf(item.expression, item.site, environment),
    ),
  );
  return values.flatMap(({ expression: item }) =>
    item.kind === 'literal' && typeof item.value === 'string' ? item.value : [],
  );
}

export function sequenceOf(start: Expression, startSite: Site, environment: Environment): Promise<Sequence> {
  let steps = 0;

  async function evaluate(expression: Expression, site: Site): Promise<Sequence> {
    if (++steps > mostSteps) return unknown;
    const each = (parts: Expression[]) => Promise.all(parts.map((part) => evaluate(part, site)));
    switch (expression.kind) {
      case 'list': {
        const parts = expression.items.map((item) =>
          item.kind === 'splat' ? evaluate(item.of, site) : { length: 1, items: [{ expression: item, site }] },
        );
        return combine(await Promise.all(parts), addCases);
      }
      case 'sum':
        return combine(await each(expression.terms), addCases);
      case 'product':
        return combine(await each(expression.factors), multiplyCases);
      case 'name':
        return evaluateName(expression, site);
      case 'call':
        return evaluateCall(expression, site);
      default:
        return unknown;
    }
  }

  async function evaluateName(name: Expression, site: Site): Promise<Sequence> {
    const meaning = await resolve(name, site, environment);
    if (typeof meaning !== 'object' || meaning.definition.kind !== 'value') return unknown;
    const { value, guarded } = meaning.definition;
    if (!guarded) return evaluate(value, meaning.site);
    // What a condition adds may not be there, but what it adds to is.
    const before = value.kind === 'sum' ? value.terms[0] : undefined;
    return { length: null, items: before ? (await evaluate(before, meaning.site)).items : [] };
  }

  async function evaluateCall({ callee, args, keywords, span }: Call, site: Site): Promise<Sequence> {
    if (callee.kind !== 'name' || args.some((argument) => argument.kind === 'splat')) return unknown;
    const dictionary = /^(.+)\.(items|keys|values)$/.exec(callee.name)?.[1];
    if (dictionary) return evaluate({ kind: 'name', name: dictionary, span }, site);
    const name = await resolveName(callee.name, site, environment, span[0]);
    if (typeof name !== 'string') return unknown;
    if (name === 'range') {
      const bounds = await Promise.all(args.map((argument) => constantOf(argument, site, environment)));
      return { length: rangeLength(bounds.map((bound) => bound.expression)), items: [] };
    }
    const parts = await Promise.all(args.map((argument) => evaluate(argument, site)));
    if (sameLength.has(name)) return parts[0] ?? unknown;
    if (name === 'itertools.chain') return combine(parts, addCases);
    if (name === 'itertools.product' && !keywords.repeat) return combine(parts, multiplyCases);
    return name === 'zip' && parts.length > 0 ? combine(parts, shortest) : unknown;
  }

  return evaluate(start, startSite);
}

function combine(parts: Sequence[], join: (a: number | null, b: number | null) => number | null): Sequence {
  const [first = 0, ...rest] = parts.map((part) => part.length);
  return { length: rest.reduce((a, b) => join(a, b), first), items: parts.flatMap((part) => part.items) };
}

function shortest(a: number | null, b: number | null): number | null {
  return a === null || b === null ? null : Math.min(a, b);
}

function rangeLength(bounds: Expression[]): number | null {
  const numbers = bounds.flatMap((bound) =>
    bound.kind === 'literal' && typeof bound.value === 'number' ? bound.value : [],
  );
  const [start = 0, stop, step = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  if (numbers.length !== bounds.length || stop === undefined || step === 0) return null;
  return Math.max(0, Math.ceil((stop - start) / step));
}
