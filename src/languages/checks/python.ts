import { childrenOf, fieldOf } from '../../syntax/nodes.js';
import type { CheckSyntax } from './syntax.js';
import { type Term, withArguments } from './term.js';

export const python: CheckSyntax = {
  roles: {
    call: 'call',
    member: 'attribute',
    first: 'await as_pattern with_item',
    operation: 'comparison_operator boolean_operator not_operator binary_operator',
    list: 'list tuple set dictionary expression_list',
    routine: 'lambda',
    branch: 'elif_clause',
    arm: 'case_clause',
    handler: 'except_clause',
    exit: 'raise_statement',
  },
  special: {
    /** `with raises(E): body` reads as `raises(E, body)`. */
    with_statement(node, { terms, written }) {
      const body: Term = { kind: 'block', parts: terms([fieldOf(node, 'body')]), ...written(node) };
      return terms(childrenOf(childrenOf(node)[0])).reduceRight<Term>((inner, manager) => {
        const block: Term = {
          kind: 'block',
          parts: [inner],
          text: fieldOf(node, 'body')?.text ?? '',
          start: inner.start,
        };
        return withArguments(manager, [block], manager);
      }, body);
    },
  },
};
