import { childrenOf } from '../../syntax/nodes.js';
import type { CheckSyntax } from './syntax.js';
import { readTokens } from './token-trees.js';

export const rust: CheckSyntax = {
  roles: {
    generic: 'generic_function',
    first: 'try_expression unsafe_block',
    last: 'reference_expression',
    list: 'array_expression tuple_expression',
    routine: 'function_item closure_expression async_block',
    binding: 'let_declaration const_item static_item',
    arm: 'match_arm',
    loop: 'for_expression while_expression loop_expression',
  },
  enclosure: 'mod_item',
  special: {
    macro_invocation: (node, normaliser) => readTokens(childrenOf(node), normaliser),
    token_tree: (node, normaliser) => readTokens([node], normaliser),
  },
};
