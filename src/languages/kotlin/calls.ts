import { childrenOf, type Node } from '../../syntax/nodes.js';

export interface KotlinArgument {
  name?: string;
  value: Node;
  whole: Node;
}

/** A call, however it is split over the grammar's nodes. */
export interface KotlinCall {
  /** `invoke` where what is called has no name, as in `"title" { }`. */
  name: string;
  receiver?: Node;
  arguments: KotlinArgument[];
  lambda?: Node;
}

export function childOfType(node: Node | undefined, type: string): Node | undefined {
  return node?.namedChildren.find((child) => child.type === type);
}

export function identifierOf(node: Node | undefined): string {
  return node?.text.replaceAll('`', '') ?? '';
}

export function argumentsOf(node: Node | undefined): KotlinArgument[] {
  return childrenOf(childOfType(node, 'value_arguments')).flatMap((whole) => {
    const parts = childrenOf(whole);
    const value = parts.at(-1);
    return value ? { name: parts.length > 1 ? identifierOf(parts[0]) : undefined, value, whole } : [];
  });
}

export function readCall(node: Node | undefined): KotlinCall | undefined {
  if (node?.type === 'infix_expression' || node?.type === 'binary_expression') return readOperator(node);
  const callee = node?.type === 'call_expression' ? node.firstNamedChild : undefined;
  if (!callee) return undefined;
  const lambda = childOfType(childOfType(node, 'annotated_lambda'), 'lambda_literal');
  const inner = lambda && !childOfType(node, 'value_arguments') ? readCall(callee) : undefined;
  if (inner && !inner.lambda) return { ...inner, lambda };
  const rest = { arguments: argumentsOf(node), lambda };
  if (callee.type === 'identifier') return { name: identifierOf(callee), ...rest };
  if (callee.type !== 'navigation_expression') return { name: 'invoke', receiver: callee, ...rest };
  const parts = childrenOf(callee);
  return { name: identifierOf(parts.at(-1)), receiver: parts[0], ...rest };
}

/** `a name { }` and `a - { }`. */
function readOperator(node: Node): KotlinCall | undefined {
  const parts = childrenOf(node);
  const [receiver, lambda] = [parts[0], parts.at(-1)];
  if (lambda?.type !== 'lambda_literal') return undefined;
  if (node.type === 'infix_expression') return { name: identifierOf(parts[1]), receiver, arguments: [], lambda };
  return node.children.some(({ type }) => type === '-')
    ? { name: 'minus', receiver, arguments: [], lambda }
    : undefined;
}
