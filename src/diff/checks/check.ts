import type { Vocabulary } from '../../frameworks/assertions/library.js';
import { anyException, type Sense } from '../../frameworks/assertions/words.js';
import type { Term } from '../../languages/checks/term.js';
import { type Claim, isValue, type Strength } from './claim.js';
import { namesOf } from './recognise.js';
import { plain, substitute } from './text.js';

/** One thing that a test checks. All code but `written` is plain. */
export interface Check extends Circumstances {
  /** The assertion that makes it. One assertion can make several checks. */
  written: string;
  /** Equal for two checks that say the same in different styles. */
  key: string;
  sense: Sense;
  negated: boolean;
  strength: Strength;
  /** What it is about: the subject, and the other side of a comparison unless that is a mere value. */
  operands: string[];
  /** The operands with the test's variables replaced by what they were given. */
  origins: string[];
  expected: string[];
}

export interface Circumstances {
  /** The last statement before it that is no check. */
  step: string;
  /** Why it can't fail the test, as the end of a sentence. */
  silenced?: string;
  /** The conditions that it runs under, as written. */
  guards: string[];
  /** The arms of branches that it is in. */
  arms: { condition: string; holds: boolean }[];
  looped: boolean;
  /** The call that fails the test, if the check is the condition around it. */
  failure?: string;
  /** The test's call of the helper that it is in. */
  via?: Call;
}

/** A call of something that may assert. */
export interface Call {
  name: string;
  written: string;
  /** Its result is unused. */
  isStatement: boolean;
  /** It is a helper's, and that returns a value. */
  returns?: boolean;
  step: string;
}

/** What a test checks, and what else it does. */
export interface Reading {
  checks: Check[];
  /** The calls of what is neither an assertion nor a helper in the same file. */
  calls: Call[];
  steps: Set<string>;
  /** The items of the literal lists that it checks in a loop. */
  rows: string[];
  /** The lists that it checks in a loop, and whose items can't be seen. */
  hiddenTables: string[];
  /** Its own source, then that of each helper and constant that it uses. */
  sources: string[];
}

/** What the names in a claim stand for. */
export interface Names {
  /** The arguments of the helper that it is in. */
  parameters: ReadonlyMap<string, string>;
  variables: ReadonlyMap<string, string>;
  /** What each variable was just given, as written, until anything else happens. */
  aliases: ReadonlyMap<string, string>;
}

export function checkOf(
  claim: Claim,
  written: string,
  circumstances: Circumstances,
  names: Names,
  vocabulary: Vocabulary,
): Check {
  const { sense, negated, subject, word } = claim;
  const textOf = (term: Term) => plain(substitute(bodyOf(term).text, names.parameters));
  const compared = sense === 'throws' ? [] : claim.expected.filter((term) => !isValue(term) && term.kind !== 'routine');
  const operands = [...(subject ? [subject] : []), ...compared].map(textOf);
  const origins = operands.map((operand) => substitute(operand, names.variables));
  const expected = claim.expected.map(textOf).filter((text) => sense !== 'throws' || !anyException.test(text));
  const isTautology =
    subject?.kind === 'literal'
      ? claim.expected.every(({ kind }) => kind === 'literal')
      : subject !== undefined && comparesWithItself(claim, operands[0], expected[0], names);
  const strength =
    claim.strength ??
    (isTautology && sense !== 'unknown' && sense !== 'throws' ? 'none' : strengthOf(claim, vocabulary));
  const sides = subject ? [textOf(subject), ...expected] : expected;
  const key = [
    sense,
    negated,
    sense === 'true' ? strength === 'none' : strength,
    /partial|unknown/.test(sense) && word,
    ...(sense === 'equal' ? sides.sort() : sides),
  ].join('\0');
  return { ...circumstances, written, key, sense, negated, strength, operands, origins, expected };
}

/** The one statement of a closure stands for it. */
function bodyOf(term: Term): Term {
  const [only, second] = term.kind === 'routine' || term.kind === 'block' ? term.parts : [];
  return only && !second ? bodyOf(only) : term;
}

function comparesWithItself({ sense, negated }: Claim, a = '', b = '', { aliases }: Names): boolean {
  if (sense !== 'equal' || negated) return false;
  const isAlias = (name: string, other: string) => aliases.get(name) === other;
  return a === b || isAlias(a, b) || isAlias(b, a);
}

function strengthOf({ sense, negated, expected }: Claim, vocabulary: Vocabulary): Strength {
  switch (sense) {
    case 'equal':
      if (negated) return 'loose';
      return expected.some((term) => hasWildcard(term, vocabulary)) ? 'partial' : 'exact';
    case 'null':
    case 'empty':
      return negated ? 'loose' : 'exact';
    case 'called':
      return negated ? 'exact' : 'loose';
    case 'size':
      return negated ? 'loose' : 'partial';
    case 'partial':
      return 'partial';
    case 'type':
      return 'loose';
    default:
      return 'unknown';
  }
}

function hasWildcard(term: Term, vocabulary: Vocabulary): boolean {
  if (term.kind === 'chain') {
    const args = term.links.flatMap((link) => link.args ?? []);
    return namesOf(term).some(vocabulary.wildcards) || args.some((arg) => hasWildcard(arg, vocabulary));
  }
  return 'parts' in term && term.parts.some((part) => hasWildcard(part, vocabulary));
}

/** It can fail the test. */
export function isLive({ silenced, strength }: Check): boolean {
  return silenced === undefined && strength !== 'none';
}

/** It only says that a step went through, as `if err != nil { t.Fatal(err) }` does. */
export function isIncidental({ sense, negated }: Check): boolean {
  return sense === 'throws' && negated;
}

export function expectsThrow({ sense, negated }: Check): boolean {
  return sense === 'throws' && !negated;
}

/** By its name or by the test handle that it is given, a call that is there to assert. */
export function soundsAsserting({ name, written }: Call): boolean {
  const words =
    /(?:^|_)(?:assert|check|verify|expect|should|ensure|validate|confirm|compare|must|require|test|unwrap|match|snapshot|wait|find|get_?by)/i;
  return words.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_')) || /\(\s*t\s*[,)]/.test(written);
}
