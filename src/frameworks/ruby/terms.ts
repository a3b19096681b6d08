import type { Status } from '../../model/test.js';
import { isOneOf, namesOf, stopsOf, type Term } from '../terms.js';
import type { MinitestDialect } from './minitest-members.js';
import type { RspecDialect } from './rspec-groups.js';

/** The metadata that a status stands for. */
const implied: [string, Status | undefined][] = [
  ['', undefined],
  ['skip', 'skipped'],
  ['focus', 'focused'],
  ['pending', 'xfail'],
];

const definers = ['test', 'suite'].flatMap((role) =>
  implied.map(([, status]) => (status ? `${role} ${status}` : role)),
);
const stops = ['skipped', 'conditional', 'todo', 'xfail'];

export const isRspecTerm = (term: Term) => isOneOf(term, 'call', ...definers, 'hook', ...stops);
export const isMinitestTerm = (term: Term) => isOneOf(term, 'call', 'test', 'test skipped', 'suite', 'hook', ...stops);

export function withRspecTerms(dialect: RspecDialect, terms: Term[]): RspecDialect {
  const more = (names: Record<string, string[]>, role: Term['role']) =>
    Object.fromEntries(
      implied.map(([key, status]) => [key, [...(names[key] ?? []), ...namesOf(terms, { role, status })]]),
    );
  return {
    ...dialect,
    groups: more(dialect.groups, 'suite'),
    examples: more(dialect.examples, 'test'),
    hooks: [...dialect.hooks, ...namesOf(terms, { role: 'hook' })],
    stops: { ...dialect.stops, ...stopsOf(terms) },
  };
}

export function withMinitestTerms(dialect: MinitestDialect, terms: Term[]): MinitestDialect {
  return {
    ...dialect,
    groups: [...dialect.groups, ...namesOf(terms, { role: 'suite' })],
    examples: [...dialect.examples, ...namesOf(terms, { role: 'test', status: undefined })],
    skippedExamples: [...dialect.skippedExamples, ...namesOf(terms, { role: 'test', status: 'skipped' })],
    hooks: [...dialect.hooks, ...namesOf(terms, { role: 'hook' })],
    stops: { ...dialect.stops, ...stopsOf(terms) },
  };
}
