import { fieldOf, type Node } from '../../syntax/nodes.js';
import { evaluate } from './evaluate.js';
import { functionTypes, nameIn, templateParts, unwrap } from './grammar.js';
import { lookUp, type Scope } from './scope.js';

type Part = string | Node;

export interface Title {
  text: string;
  /** Where a part is computed: the text without what a formatter may change in that part. */
  plain?: string;
}

/** A title's value. A computed part stays as written, in `${…}` if there is text around it. */
export function titleOf(expression: Node, scope: Scope): Title {
  const node = unwrap(expression);
  if (functionTypes.has(node.type)) return { text: fieldOf(node, 'name')?.text ?? '<anonymous>' };
  const parts = partsOf(node, scope).filter((part) => part !== '');
  const join = (write: (code: string) => string) =>
    parts
      .map((part) =>
        typeof part === 'string' ? part : part.id === node.id ? write(part.text) : `\${${write(part.text)}}`,
      )
      .join('');
  const text = join((code) => code.replace(/(?<!\s)\s*\n\s*/g, ' '));
  return parts.every((part) => typeof part === 'string')
    ? { text }
    : { text, plain: join((code) => code.replace(/[\s"'`,()]/g, '')) };
}

function partsOf(expression: Node | undefined, scope: Scope): Part[] {
  if (!expression) return [];
  const node = unwrap(expression);
  switch (node.type) {
    case 'string':
      return [nameIn(node)];
    case 'template_string':
      return templateParts(node).flatMap((part) => (typeof part === 'string' ? part : partsOf(part, scope)));
    case 'binary_expression': {
      if (fieldOf(node, 'operator')?.type !== '+' || node.descendantsOfType(['string', 'template_string']).length === 0)
        break;
      return [...partsOf(fieldOf(node, 'left'), scope), ...partsOf(fieldOf(node, 'right'), scope)];
    }
  }
  const value = dependsOnParameter(node, scope) ? undefined : evaluate(node, scope);
  return [value?.kind === 'primitive' ? String(value.value) : node];
}

/** Whether an expression can differ from one call, or one pass of a loop, to the next. */
export function dependsOnParameter(node: Node, scope: Scope, seen = new Set<unknown>()): boolean {
  return node.descendantsOfType(['identifier', 'shorthand_property_identifier']).some((identifier) => {
    const binding = lookUp(identifier.text, scope);
    if (!binding || seen.has(binding)) return false;
    seen.add(binding);
    if (binding.kind !== 'variable' || !binding.node || !binding.scope.parent) return binding.kind === 'parameter';
    return dependsOnParameter(binding.node, binding.scope, seen);
  });
}
