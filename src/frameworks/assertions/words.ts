/** What a matcher says of its subject. */
export type Sense =
  | 'equal'
  | 'true'
  | 'false'
  | 'null'
  | 'empty'
  | 'size'
  | 'partial'
  | 'type'
  | 'present'
  | 'called'
  | 'throws'
  | 'unknown';

/** The words that libraries share, in lower case and without the fillers before them. */
const wordsBySense: Partial<Record<Sense, string>> = {
  equal: `equal equals eq eql equalto same sameas sameinstance sameinstanceas identical strictequal deepequal deepequals
    deepstrictequal equalvalues exactly equivalent equivalentto streq floateq doubleeq near closeto indelta almostequal
    arrayequals iterableequals contentequals dictequal listequal tupleequal setequal sequenceequal countequal jsoneq
    multilineequal containsexactly containexactly containsexactlyinanyorder elementsare elementsmatch matcharray
    calledwith calledoncewith lastcalledwith nthcalledwith calledtimes calledonce awaitedwith awaitedoncewith
    matchsnapshot matchinlinesnapshot snapshot`,
  true: 'true truthy ok',
  false: 'false falsy falsey',
  null: 'null nil none undefined nullvalue nullptr',
  empty: 'empty zero',
  size: 'length lengthof len size sizeis count',
  partial: `contain contains containing containequal containsstring containskey containkey stringcontainsstring include
    includes in match matches matchesregularexpression matchregex regex regexp matchobject startwith startswith endwith
    endswith hasprefix hassuffix prefix suffix substr substring stringstartswith stringendswith item items key keys
    arrayhaskey subset oneof anyof  greater greaterthan greaterequal greaterorequal greaterthanorequal
    greaterthanorequalto greaterthanorequalsto less lessthan lessequal lessorequal lessthanorequal lessthanorequalto gt ge gte lt le lte
    above below least most atleast atmost between inrange positive negative operator`,
  type: 'instance instanceof subclass kindof type typeof oftype instanceoftype assignableto array string int numeric object respondto',
  present: 'defined exist exists present some anything unwrap',
  called: 'called awaited',
  throws: `throw throws thrown thrownby throwsasync throwsexactly throwsexception throwsexceptionasync throwserror throwsany
    throwany throwasync throwexactly throwerror anythrow raise raised raises raisesregex raiseerror raiseexception reject rejects
    rejected rejectedwith panic panics panicswithvalue panicswitherror error err erroris erroras equalerror errorcontains exception exceptionoftype
    failswith fails warns warnsregex death`,
};

const senses = new Map(
  Object.entries(wordsBySense).flatMap(([sense, words]) => words.split(/\s+/).map((word) => [word, sense as Sense])),
);

const fillers = new Set(
  'assert debug expect require xct should must to is be been are have has does do a an that and deep'.split(' '),
);
const negations = new Set(['not', 'no', 'never', 'nothing', 'refute', 'wont', 'non']);
const contractions: Record<string, string> = { ne: 'eq', strne: 'streq', iferror: 'error' };

export interface Wording {
  /** The name without fillers: `null` for `assertIsNotNull`. Empty for a name such as `toBe` or `assert`. */
  word: string;
  sense: Sense;
  negated: boolean;
  /** It ends in "is" or "be", and so compares although it has no word. */
  copula: boolean;
}

export function wordingOf(name: string): Wording {
  const words = (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
  const lead = words.findIndex((word) => !fillers.has(word) && !negations.has(word));
  const leading = lead < 0 ? words : words.slice(0, lead);
  const written = words.slice(leading.length).join('');
  const contracted = Object.hasOwn(contractions, written) ? contractions[written] : undefined;
  const word = contracted ?? (written || (/^an?$/.test(words.at(-1) ?? '') ? 'type' : ''));
  return {
    word,
    // Go's libraries have a twin of each assertion that takes a format, as in `Equalf`.
    sense: senses.get(word) ?? senses.get(word.replace(/f$/, '')) ?? 'unknown',
    negated: contracted !== undefined || leading.some((one) => negations.has(one)),
    copula: leading.some((one) => one === 'is' || one === 'be'),
  };
}

/** Links of a fluent chain that describe or steer it, and claim nothing. */
export const asides = new Set(
  `as describedas withfailmessage overridingerrormessage because withmessagecontext which subject resolves soft with
  of eventually extracting usingrecursivecomparison ignoringfields inorder using end then catch finally set send`.split(
    /\s+/,
  ),
);

/** Links that tell a mock what to answer. */
export const stubbing = /^(?:will|return|yield|calloriginal)/;

/** Exception types so wide that expecting one says little, and catching one hides nearly everything. */
export const anyException =
  /^(?:(?:java\.lang|kotlin|System|Swift|builtins|std)?(?:\.|::|\\))?(?:Exception|BaseException|Throwable|Error|\(any ?Error\)|StandardError|exception|None)(?:(?:\.|::)(?:class|self))?$/;

/** Exception types that a failed assertion has. */
export const failedAssertion =
  /Assert|ExpectationFailed|ExpectationNotMet|ComparisonFailure|XunitException|EqualException/;
