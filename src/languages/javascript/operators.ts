import { either, primitive, truthOf, unknown, type Value } from './values.js';

const longestText = 100_000;

/** A binary operator's result. The right side is evaluated only if it counts. */
export function operate(operator: string, left: Value, right: () => Value): Value {
  if (operator === '&&' || operator === '||') {
    const truth = truthOf(left);
    const stopsAt = operator === '||';
    if (truth !== undefined) return truth === stopsAt ? left : right();
    return either(stopsAt ? left : primitive(false), right());
  }
  if (operator === '??') {
    if (left.kind === 'primitive') return left.value === undefined || left.value === null ? right() : left;
    return truthOf(left) ? left : either(left, right());
  }
  if (left.kind !== 'primitive') return unknown;
  const other = right();
  if (other.kind !== 'primitive') return unknown;
  const [a, b] = [left.value, other.value];
  if (operator === '===' || operator === '!==') return primitive((a === b) === (operator === '==='));
  if (operator === '+' && (typeof a === 'string' || typeof b === 'string')) {
    const text = `${a}${b}`;
    return text.length > longestText ? unknown : primitive(text);
  }
  if (typeof a !== 'number' || typeof b !== 'number') return unknown;
  const result = { '+': a + b, '-': a - b, '*': a * b }[operator];
  return result === undefined ? unknown : primitive(result);
}
