import { type Sense, wordingOf } from '../../frameworks/assertions/words.js';
import { type Chain, chainUpTo, type Operation, type Term } from '../../languages/checks/term.js';

/** How much of the value a check pins. An `unknown` one is taken to be as strong as need be. */
export type Strength = 'none' | 'loose' | 'partial' | 'exact' | 'unknown';

/** What an assertion says, whatever its style. */
export interface Claim {
  sense: Sense;
  negated: boolean;
  subject?: Term;
  expected: Term[];
  /** The matcher's own word, which tells two of one sense apart. */
  word?: string;
  /** Set where it doesn't follow from the sense. */
  strength?: Strength;
}

const nullText = /^(?:null|nil|none|undefined|nullptr)$/i;
const emptyText = /^(?:\[\]|\{\}|\(\)|""|''|vec!\[\])$/;
const sizeName = /^(?:len|length|size|count|Length|Count|Len)$/;

/** The truth of a condition that can have only one. */
export function constantOf(term: Term): boolean | undefined {
  if (term.kind === 'literal') return !/^(?:false|0|""|'')$/i.test(term.text) && !nullText.test(term.text);
  if (term.kind !== 'operation') return undefined;
  const values = term.parts.map(constantOf);
  if (/^(?:!|not)$/.test(term.operator)) return values[0] === undefined ? undefined : !values[0];
  const decisive = /^(?:\|\||or)$/.test(term.operator) ? true : /^(?:&&|and)$/.test(term.operator) ? false : undefined;
  if (decisive !== undefined)
    return values.includes(decisive) ? decisive : values.includes(undefined) ? undefined : !decisive;
  const [left, right] = term.parts;
  if (left?.kind !== 'literal' || right?.kind !== 'literal' || !/^[=!]==?$/.test(term.operator)) return undefined;
  return (left.text === right.text) === term.operator.startsWith('=');
}

/** What it claims that a condition has the truth `holds`. */
export function claimsOfCondition(condition: Term, holds: boolean): Claim[] {
  const truth: Claim = { sense: 'true', negated: !holds, subject: condition, expected: [] };
  const constant = condition.kind === 'list' && condition.parts.length > 1 ? true : constantOf(condition);
  if (constant !== undefined)
    return [constant === holds ? { ...truth, strength: 'none' } : { ...truth, sense: 'unknown' }];
  const unwrapped = unwrappedBy(condition);
  if (unwrapped) return [{ sense: 'null', negated: holds, subject: unwrapped, expected: [] }];
  if (condition.kind === 'operation') return claimsOfOperation(condition, holds) ?? [truth];
  return (condition.kind === 'chain' && claimsOfPredicate(condition, holds)) || [truth];
}

/** The value in Swift's `guard let name = value`, if there is no further condition. */
function unwrappedBy(condition: Term): Term | undefined {
  const value = condition.kind === 'other' ? condition.parts.at(-1) : undefined;
  const lead = value && condition.text.slice(0, value.start - condition.start);
  return /^(?:let|var) \w+ = (?:try[?!]? |await )*$/.test(lead ?? '') ? value : undefined;
}

function claimsOfOperation({ operator, parts }: Operation, holds: boolean): Claim[] | undefined {
  const [left, right] = parts;
  if (!left) return undefined;
  if (!right) return /^(?:!|not)$/.test(operator) ? claimsOfCondition(left, !holds) : undefined;
  if (/^(?:&&|and|\|\||or)$/.test(operator)) {
    const claims = parts.flatMap((part) => claimsOfCondition(part, holds));
    if (/&|and/.test(operator) === holds) return claims;
    const subjects = claims.flatMap(({ subject }) => subject ?? []);
    return [
      {
        sense: 'partial',
        word: 'either',
        negated: false,
        subject: subjects[0],
        expected: [...subjects.slice(1), ...parts],
      },
    ];
  }
  const claim = { negated: /^!|\bnot\b/.test(operator) === holds, subject: left, expected: [right] };
  if (/^(?:[=!]==?|(?:is|is\s+not))$/.test(operator)) return refine({ ...claim, sense: 'equal' });
  if (/^(?:instanceof|!is)$/.test(operator)) return [{ ...claim, sense: 'type' }];
  if (/\bin$/.test(operator)) return [{ ...claim, sense: 'partial', word: 'in', subject: right, expected: [left] }];
  if (!/^(?:[<>]=?(?:\s|$)|[=!]~)/.test(operator)) return undefined;
  const [subject, bound] = left.kind === 'literal' ? [right, left] : [left, right];
  return refine({ ...claim, sense: 'partial', word: operator, subject, expected: [bound] });
}

/** A call such as `a.equals(b)`, `isinstance(a, B)` or `strings.Contains(a, b)`. */
function claimsOfPredicate(chain: Chain, holds: boolean): Claim[] | undefined {
  const link = chain.links.at(-1);
  if (!link || !(link.args || /^[iI]s[A-Z_]|\?$/.test(link.name))) return undefined;
  const { sense, word, negated } = wordingOf(link.name.replace(/^is(?=instance|subclass)/, ''));
  if (sense === 'unknown' || sense === 'size' || sense === 'called') return undefined;
  const { args = [] } = link;
  // `is_some()` asks whether there is a value; `some(isRed)` asks more.
  if (sense === 'present' && word === 'some' && args.length > 0) return undefined;
  const receiver = args.length < 2 ? chainUpTo(chain, chain.links.length - 1) : undefined;
  const [subject, ...expected] = receiver ? [receiver, ...args] : args;
  if (link.name === 'matches' && !receiver && chain.links.length === 1) {
    const strength = /\b_\b|\.\./.test(expected[0]?.text ?? '') ? 'partial' : 'unknown';
    return [{ sense: 'unknown', word, negated: !holds, subject, expected, strength }];
  }
  const isVariant = sense === 'throws' || sense === 'true';
  return refine({ sense: isVariant ? 'type' : sense, word, negated: negated === holds, subject, expected });
}

/** Brings the many ways of saying one thing to one: `== null` to a null check, `== true` to its condition. */
export function refine(claim: Claim): Claim[] {
  const { sense, negated, subject } = claim;
  if (!subject || claim.strength) return [claim];
  if (sense === 'true' || sense === 'false') {
    const claims = claimsOfCondition(subject, (sense === 'true') !== negated);
    // `== true` pins the value; `assertTrue` does in some languages only.
    const strength = claim.word === 'equal' ? 'exact' : claim.word === sense ? 'partial' : undefined;
    return claims.map((one) => (one.sense === 'true' && !negated ? { strength, ...one } : one));
  }
  if (sense === 'present') return refine({ ...claim, sense: 'null', negated: !negated });
  if (sense === 'null' && /(?:^e|[a-z]E)rr(?:or)?\d*$/.test(subject.text))
    return [{ ...claim, sense: 'throws', negated: !negated }];
  const [expected] = claim.expected;
  if (!expected) return [claim];
  if (sense === 'size' && expected.text === '0') return [{ ...claim, sense: 'empty', expected: [] }];
  const collection = sense === 'partial' ? measured(subject) : undefined;
  if (collection) return [{ ...claim, sense: 'size', subject: collection, strength: 'loose' }];
  if (sense !== 'equal') return [claim];
  const isDerived = (term: Term) => (measured(term) ?? typed(term)) !== undefined;
  return (isValue(subject) && !isValue(expected)) || (isDerived(expected) && !isDerived(subject))
    ? refineEquality(claim, expected, subject)
    : refineEquality(claim, subject, expected);
}

function refineEquality(claim: Claim, subject: Term, expected: Term): Claim[] {
  const ordered = { ...claim, subject, expected: [expected, ...claim.expected.slice(1)] };
  // What a function was called with says nothing of what it is.
  if (/called|awaited/.test(claim.word ?? '')) return [claim];
  const truth = expected.text.toLowerCase();
  if (truth === 'true' || truth === 'false') return refine({ ...ordered, sense: truth, word: 'equal', expected: [] });
  if (nullText.test(expected.text)) return refine({ ...ordered, sense: 'null', expected: [] });
  if (emptyText.test(expected.text)) return [{ ...ordered, sense: 'empty', expected: [] }];
  const instance = typed(subject);
  if (instance) return [{ ...ordered, sense: 'type', subject: instance }];
  const collection = measured(subject);
  return collection ? refine({ ...ordered, sense: 'size', subject: collection }) : [ordered];
}

/** The `x` of `typeof x`, `type(x)` or `x.getClass()`. */
function typed(term: Term): Term | undefined {
  if (term.kind === 'operation') return term.operator === 'typeof' ? term.parts[0] : undefined;
  const { name = '', args } = (term.kind === 'chain' && term.links.at(-1)) || {};
  if (term.kind !== 'chain' || !args) return undefined;
  if (/^(?:getClass|GetType)$/.test(name)) return chainUpTo(term, term.links.length - 1);
  return /^(?:type|get_class|reflect\.TypeOf)\(/.test(term.text) && args.length === 1 ? args[0] : undefined;
}

/** The `x` of `len(x)` or `x.size()`. */
function measured(term: Term): Term | undefined {
  const link = term.kind === 'chain' ? term.links.at(-1) : undefined;
  if (term.kind !== 'chain' || !link || !sizeName.test(link.name)) return undefined;
  const receiver = chainUpTo(term, term.links.length - 1);
  return link.args?.length ? (receiver ? undefined : link.args[0]) : receiver;
}

/** A literal, or what is named as an expected value, rather than something that the test found out. */
export function isValue(term: Term): boolean {
  if (term.kind === 'literal' || nullText.test(term.text)) return true;
  if (term.kind === 'list') return true;
  return /^(?:[\w$]+(?:\.|::))*(?:\$?(?:expected|want)\w*|[A-Z][A-Z\d_]+)$/.test(term.text);
}
