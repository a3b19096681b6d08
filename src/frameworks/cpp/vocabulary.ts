import { isOneOf, namesOf, type Term } from '../terms.js';

/** A macro that feeds a suite, with the positions of its arguments. */
export interface Feeder {
  macros: string[];
  /** An instantiation's name, which can disable it. */
  prefix?: number;
  suite: number;
  source: number;
}

/** Macros that take a suite, a name and a block. */
export interface TestKind {
  macros: string[];
  /** Whether the suite's name is that of a fixture class. */
  hasFixture?: boolean;
  /** The macros are a project's own, so they count although the repository defines them. */
  isWrapper?: boolean;
  /** Whether the macros disable their tests. */
  disables?: boolean;
  /** Where the cases come from; without it a test has one. */
  fedBy?: Feeder & { with: 'values' | 'types' };
}

/** The names that a macro-based C++ framework gives meaning to. */
export interface Vocabulary {
  tests: TestKind[];
  /** Statements that skip the running test. */
  skips: string[];
  /** The fixture's methods that run before a test, and so can skip it. */
  setUps: string[];
  disabledPrefix: string;
}

export function macrosOf({ tests }: Vocabulary): string[] {
  return tests.flatMap(({ macros, fedBy }) => [...macros, ...(fedBy?.macros ?? [])]);
}

export const isMacroTerm = (term: Term) => isOneOf(term, 'call', 'test', 'test skipped', 'skipped');

export function withTerms(vocabulary: Vocabulary, terms: Term[]): Vocabulary {
  const wrapper = { hasFixture: true, isWrapper: true };
  return {
    ...vocabulary,
    tests: [
      { ...wrapper, macros: namesOf(terms, { role: 'test', status: undefined }) },
      { ...wrapper, macros: namesOf(terms, { role: 'test', status: 'skipped' }), disables: true },
      ...vocabulary.tests,
    ],
    skips: [...vocabulary.skips, ...namesOf(terms, { role: undefined })],
  };
}
