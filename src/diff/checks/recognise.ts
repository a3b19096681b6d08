import type { Vocabulary } from '../../frameworks/assertions/library.js';
import { asides, stubbing, wordingOf } from '../../frameworks/assertions/words.js';
import { type Chain, chainUpTo, type Link, type Term } from '../../languages/checks/term.js';
import { type Claim, claimsOfCondition, refine, type Strength } from './claim.js';

const testHandle = /^(?:t|tt|tb|\w+\.(?:t|T\(\)))$/;
const stringStart = /^[a-z$@]{0,2}["'`]/;
const anonymousClass = /^new [\w.<>]+\(\)\s*\{/;
const strengths = ['exact', 'partial', 'loose'] as const;

/** The dotted name of a chain up to each of its links. */
export function namesOf({ links }: Chain): string[] {
  return links.map((_, index) =>
    links
      .slice(Math.max(0, index - 2), index + 1)
      .map(({ name }) => name)
      .join('.'),
  );
}

/** What a chain asserts; undefined if it is no assertion. */
export function claimsOfChain(chain: Chain, vocabulary: Vocabulary, isStatement: boolean): Claim[] | undefined {
  const names = namesOf(chain);
  for (const [index, link] of chain.links.entries()) {
    const name = names[index] ?? '';
    const rest = chain.links.slice(index + 1);
    const isMember = index > 0 || chain.head !== undefined;
    if (vocabulary.inert(name)) return undefined;
    if (isMember && vocabulary.verbs(name)) {
      return claimsOfMatchers(chainUpTo(chain, index), [link, ...rest], vocabulary);
    }
    // Mockito's `verify` is followed by the call that it looks for. Without one, a member of that name is anyone's.
    if (link.name === 'verify' && isMember && rest.length === 0) continue;
    if (vocabulary.subjects(name) && (link.args || (index === 0 && rest.length > 0 && link.name.includes('_')))) {
      return claimsOfSubject(link, rest, vocabulary);
    }
    if (!link.args) continue;
    const isListed =
      !isMember &&
      (strengthOf(name, vocabulary) !== undefined || (isStatement && rest.length === 0 && vocabulary.functions(name)));
    const isMethod =
      isStatement && vocabulary.receivers(names[index - 1] ?? '') && isKnown(link) && link.args.length > 0;
    if (vocabulary.calls(name) || isListed || isMethod) {
      const next = rest.findIndex((later) => later.args && /^assert[A-Z_]/.test(later.name));
      const own = claimsOfCall(link, name, next < 0 ? rest : rest.slice(0, next), vocabulary);
      return next < 0
        ? own
        : [...own, ...(claimsOfChain({ ...chain, links: rest.slice(next) }, vocabulary, true) ?? [])];
    }
  }
  return undefined;
}

function isKnown({ name }: Link): boolean {
  const { sense, word } = wordingOf(name);
  return sense !== 'unknown' || word === '';
}

/** Besides the known words, Hamcrest's pattern of `arrayWithSize` and `arrayContaining`. */
function isMatcherName(link: Link): boolean {
  return isKnown(link) || /[a-z](?:With|Containing)(?:[A-Z]|$)/.test(link.name);
}

function strengthOf(name: string, vocabulary: Vocabulary): Strength | undefined {
  return strengths.find((strength) => vocabulary[strength](name));
}

function typeArgumentsOf({ typeArguments, end }: Link): Term[] {
  return typeArguments ? [{ kind: 'other', parts: [], text: typeArguments, start: end }] : [];
}

function claimsOfCall(link: Link, name: string, rest: Link[], vocabulary: Vocabulary): Claim[] {
  const { word, negated, copula, ...wording } = wordingOf(link.name);
  const given = link.args ?? [];
  const args = given.filter((arg, index) => index > 0 || given.length === 1 || !testHandle.test(arg.text));
  const expectsThrow = /^(?:exception|failswith|throws)/.test(word) || (word === '' && takesErrorAndBlock(link));
  const compares = copula || (link.name === 'not' && args.length > 1);
  const sense = expectsThrow ? 'throws' : word === '' ? (compares ? 'equal' : 'true') : wording.sense;
  const claim = { sense, word, negated, strength: strengthOf(name, vocabulary) };
  if (sense === 'throws' || /^that\w*(?:exception|thrownby)/.test(word)) {
    const more = rest.flatMap((later) => later.args ?? []);
    const isTold = /regex|message|error|with|match|death/.test(word);
    const own = args.filter((arg) => isTold || !stringStart.test(arg.text));
    return [throwing({ ...claim, sense: 'throws', expected: [...typeArgumentsOf(link), ...own, ...more] })];
  }
  const [left, symbol, right] = word === 'operator' ? args : [];
  if (left && symbol && right) {
    const comparison: Term = {
      ...left,
      kind: 'operation',
      operator: symbol.text.replace(':', ''),
      parts: [left, right],
    };
    return claimsOfCondition(comparison, !negated);
  }
  if (sense === 'unknown')
    return [{ ...claim, subject: args[0], expected: [...args.slice(1), ...rest.flatMap((later) => later.args ?? [])] }];
  const arity = /^(?:true|false|null|empty|present)$/.test(sense) ? 1 : 2;
  const hasMessageFirst =
    vocabulary.leadingMessage(name) &&
    args.length > arity &&
    stringStart.test(args[0]?.text ?? '') &&
    !stringStart.test(args.at(-1)?.text ?? '');
  const [subject, ...expected] = args.slice(Number(hasMessageFirst)).slice(0, arity);
  const [other] = expected;
  if (sense !== 'equal' && subject?.kind === 'literal' && other)
    return refine({ ...claim, subject: other, expected: [subject] });
  return refine({ ...claim, subject, expected });
}

/** A Swift label is not part of its argument's term, but an error type and a block give the form away. */
function takesErrorAndBlock({ args = [] }: Link): boolean {
  return args.length > 1 && args.at(-1)?.kind === 'routine' && /^[A-Z(]/.test(args[0]?.text ?? '');
}

/** Of the arguments of an expected exception, the subject is the code that is to throw. */
function throwing(claim: Claim): Claim {
  const isDetail = ({ kind, text }: Term) =>
    kind === 'literal' || stringStart.test(text) || /^(?:(?=[\w.:\\]*$).*\b[A-Z]|match\s*=|new |[{(/])/.test(text);
  const isBlock = ({ kind, text }: Term) => kind === 'routine' || kind === 'block' || anonymousClass.test(text);
  const subject = claim.subject ?? claim.expected.find(isBlock) ?? claim.expected.find((arg) => !isDetail(arg));
  const expected = claim.expected.filter((arg) => arg !== subject && !isBlock(arg));
  return { ...claim, subject, expected, negated: claim.negated || expected.some(({ text }) => text === 'Never.self') };
}

function claimsOfSubject(link: Link, rest: Link[], vocabulary: Vocabulary): Claim[] {
  const given = link.args ?? [];
  const phrase = given[1]?.kind === 'literal' && /^["'](?:not )?(?:to|was) /.test(given[1].text) && given[1].text;
  if (phrase) return claimsOfMatchers(given[0], [{ ...link, name: phrase, args: given.slice(2) }, ...rest], vocabulary);
  const [subject, matcher] = given.length > 2 && stringStart.test(given[0]?.text ?? '') ? given.slice(1) : given;
  if (rest.length > 0 && link.name !== 'EXPECT_CALL' && link.name !== 'verify')
    return claimsOfMatchers(subject, rest, vocabulary);
  if (/^(?:EXPECT_CALL|verify)$/.test(link.name)) {
    const calls = rest.map(({ name, end }): Term => ({ kind: 'other', parts: [], text: name, start: end }));
    const args = rest.flatMap((later) => later.args ?? []);
    return [
      { sense: 'equal', word: 'calledwith', negated: false, subject, expected: [...given.slice(1), ...calls, ...args] },
    ];
  }
  if (matcher?.kind === 'chain') return claimsOfMatchers(subject, matcher.links, vocabulary);
  const takesCondition = link.name === 'That' || matcher !== undefined;
  return refine({
    sense: 'true',
    negated: false,
    subject,
    expected: [],
    strength: takesCondition ? undefined : 'none',
  });
}

/** Takes the matchers out of the links that only carry one, as in `to eq(1)`, `is(not(1))` and `should('have.length', 2)`. */
function flatten(links: Link[]): Link[] {
  return links.flatMap((link) => {
    const [first, ...others] = link.args ?? [];
    if (!first || !/^(?:to|to_?not|not_?to|is|not|should(?:_?not)?|and|isThat)$/i.test(link.name)) return [link];
    const carrier = { ...link, args: undefined };
    if (first.kind === 'literal' && /^(?:should|and)$/.test(link.name))
      return [{ ...link, name: first.text, args: others }];
    if (first.kind === 'operation')
      return [carrier, { ...link, name: /^==/.test(first.operator) ? 'eq' : 'between', args: first.parts.slice(1) }];
    const isMatcher =
      first.kind === 'chain' &&
      (/^(?:to|should)|_?to$/i.test(link.name) || first.links.some((inner) => inner.args && isMatcherName(inner)));
    return isMatcher ? [carrier, ...flatten(first.links)] : [link];
  });
}

function claimsOfMatchers(subject: Term | undefined, chained: Link[], vocabulary: Vocabulary): Claim[] {
  // A mock that may be called any number of times is only a stub.
  if (chained[0]?.name === 'expects' && /\bany\(\)$/.test(chained[0].args?.[0]?.text ?? '')) return [];
  const links = flatten(chained);
  const claims: Claim[] = [];
  let negated = false;
  for (const [index, link] of links.entries()) {
    const wording = wordingOf(link.name);
    const { word } = wording;
    const isLast = index === links.length - 1;
    const expected = [...typeArgumentsOf(link), ...(link.args ?? []).filter(({ text }) => text !== 'done')];
    negated = negated !== wording.negated;
    const previous = claims.at(-1);
    if (previous?.sense === 'throws' && !previous.negated) {
      previous.expected.push(...expected.filter(({ kind }) => kind !== 'routine'));
      continue;
    }
    const isSilent =
      word === '' ? expected.length === 0 : stubbing.test(word) || (asides.has(word) && !(isLast && word === 'with'));
    const isUncalled =
      !link.args &&
      !/^(?:twice|thrice)$/.test(word) &&
      (isLast ? /^to[A-Z]/.test(link.name) : !/^(?:throws|size|true|false|null|empty)$/.test(wording.sense));
    if (isSilent || isUncalled) continue;
    const comparison = link.typeArguments && !link.args?.length ? 'type' : 'equal';
    const sense = word === '' && !/^expects?$|^to$|^should$/.test(link.name) ? comparison : wording.sense;
    const claim = { sense, word, negated, subject, expected, strength: strengthOf(link.name, vocabulary) };
    claims.push(...(sense === 'throws' ? [throwing(claim)] : refine(claim)));
    negated = false;
  }
  if (claims.length > 0) return claims;
  const isBare = links.every(({ name, args }) => !args?.length && !/^(?:Verify|Received|DidNot)/.test(name));
  return [{ sense: 'unknown', negated, subject, expected: [], strength: isBare ? 'none' : undefined }];
}
