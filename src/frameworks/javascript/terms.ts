import type { Term } from '../terms.js';
import type { CallDialect, Meaning } from './dialect.js';

export function isCallTerm({ form }: Term): boolean {
  return form !== 'annotation' && form !== 'naming';
}

/** A dialect that knows these terms too. */
export function withTerms(dialect: CallDialect, terms: Term[]): CallDialect {
  const ofForm = (form: Term['form']) => terms.filter((term) => term.form === form);
  const meanings = (form: Term['form']) =>
    Object.fromEntries(
      ofForm(form).map(({ name, role, status, takes, argument, title, flat }): [string, Meaning] => [
        name,
        { role, status, takes, argument, title, flat },
      ]),
    );
  const options = ofForm('option').flatMap(({ name, status }) => (status ? [[name, status] as const] : []));
  return {
    ...dialect,
    namespaces: [...(dialect.namespaces ?? []), ...ofForm('namespace').map(({ name }) => name)],
    functions: { ...dialect.functions, ...meanings('call') },
    modifiers: { ...dialect.modifiers, ...meanings('modifier') },
    options: { ...dialect.options, ...Object.fromEntries(options) },
  };
}

/** Like `withTerms` for a project's own functions, which may be declared or imported anywhere. */
export function withWrappers(dialect: CallDialect, terms: Term[]): CallDialect {
  const wrappers = terms.filter(({ form }) => form === 'call' || form === 'namespace').map(({ name }) => name);
  return { ...withTerms(dialect, terms), wrappers: [...(dialect.wrappers ?? []), ...wrappers] };
}
