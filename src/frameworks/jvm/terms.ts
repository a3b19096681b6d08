import { isOneOf, namesOf, type Term } from '../terms.js';
import type { MethodRules } from './rules.js';

export const isAnnotationTerm = (term: Term) =>
  isOneOf(term, 'annotation', 'test', 'test skipped', 'test conditional', 'skipped', 'conditional');

export function withTerms(rules: MethodRules, terms: Term[]): MethodRules {
  const named = (wanted: Partial<Term>) => namesOf(terms, { form: 'annotation', ...wanted });
  return {
    ...rules,
    tests: [...rules.tests, ...named({ role: 'test' })],
    skips: [...rules.skips, ...named({ status: 'skipped' })],
    conditions: [...(rules.conditions ?? []), ...named({ status: 'conditional' })],
  };
}
