import { isOneOf, lastPart, type Term } from '../terms.js';
import type { Dialect, Role } from './dialect.js';

export const isAttributeTerm = (term: Term) =>
  isOneOf(term, 'annotation', 'test', 'suite', 'test skipped', 'test conditional', 'skipped', 'conditional');

export function withTerms(dialect: Dialect, terms: Term[]): Dialect {
  const wrappers = new Map(dialect.wrappers);
  for (const { name, role, status } of terms) {
    const roles: Role[] = role === 'test' || role === 'suite' ? [role] : [];
    if (status) roles.push(status === 'skipped' ? 'skip' : 'condition');
    wrappers.set(lastPart(name).replace(/Attribute$/, ''), roles);
  }
  return { ...dialect, wrappers };
}
