import { fieldOf } from '../../syntax/nodes.js';
import type { CheckSyntax } from './syntax.js';

export const ruby: CheckSyntax = {
  roles: {
    method: 'call',
    member: 'scope_resolution',
    operation: 'binary unary',
    list: 'array hash string_array symbol_array',
    block: 'body_statement block_body begin then else ensure do parenthesized_statements',
    routine: 'method singleton_method block do_block lambda',
    branch: 'if elsif if_modifier',
    unless: 'unless unless_modifier',
    arm: 'when in_clause',
    loop: 'for while until',
    handler: 'rescue',
    exit: 'return next break',
  },
  special: {
    parenthesized_statements: (node, { terms }) =>
      node.namedChildCount === 1 ? terms(node.namedChildren)[0] : undefined,
    rescue_modifier: (node, { terms, written }) => ({
      kind: 'attempt',
      parts: terms([fieldOf(node, 'body')]),
      handlers: [{ heading: 'rescue', parts: terms([fieldOf(node, 'handler')]) }],
      ...written(node),
    }),
  },
};
