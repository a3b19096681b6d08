import { childrenOf, fieldOf, type Node, spanOf } from '../../syntax/nodes.js';
import { callsIn, isTest, mayLeaveBefore, routeTo } from './flow.js';
import type { Guard } from './outline.js';
import { receiverType, resolve, type Scope } from './scope.js';

const skipMethod = /\.Skip(?:f|Now)?\(/g;
/** A call that hands the test to a function of the package. */
const helperCall = /(?<![.\w])\w+\((?=(?:t|tb|f|\w+\.T\(\))[,)])/g;
/** A statement that may call a method of the suite. */
const methodCall = /(?<=^[ \t]+)\w+\.\w+\((?=\)\r?$)/gm;

/** The calls that may skip a block's test. `skipCalls` are further functions that do, as in `testenv.NeedsDocker`. */
export function guardsIn(block: Node, scope: Scope, skipCalls: readonly string[]): Guard[] {
  const calleeOf = (call: Node) => fieldOf(call, 'function')?.text ?? '';
  const operandOf = (call: Node) => fieldOf(fieldOf(call, 'function'), 'operand');
  const skips = callsIn(block, skipMethod, scope).filter((call) => isTest(operandOf(call), scope));
  const listed =
    skipCalls.length > 0 ? callsIn(block, /\.\w+\(/g, scope).filter((call) => skipCalls.includes(calleeOf(call))) : [];
  const helpers = [...callsIn(block, helperCall, scope), ...listed].map((call) => ({ call, callee: calleeOf(call) }));
  const methods = (block.parent?.type === 'method_declaration' ? callsIn(block, methodCall, scope) : []).flatMap(
    (call) => {
      const operand = operandOf(call);
      const type = operand && receiverType(operand, scope);
      return type ? [{ call, callee: calleeOf(call).replace(/^\w+/, type) }] : [];
    },
  );
  return [
    ...skips.flatMap((call) => guardOf(call, block, scope) ?? []),
    ...[...helpers, ...methods].flatMap(({ call, callee }) => guardOf(call, block, scope, callee) ?? []),
  ];
}

function guardOf(call: Node, block: Node, scope: Scope, callee?: string): Guard | undefined {
  const { loops, branches, deferred } = routeTo(call, block);
  if (deferred) return undefined;
  const certain = loops.length + branches.length === 0 && !mayLeaveBefore(call.startIndex, block, scope);
  const [branch] = branches;
  const statements = childrenOf(childrenOf(fieldOf(branch, 'consequence'))[0]);
  const holdsNothingElse =
    !fieldOf(branch, 'alternative') &&
    statements[0]?.startIndex === call.startIndex &&
    statements.slice(1).every(({ type }) => type === 'return_statement');
  const sole = branch && holdsNothingElse ? branch : undefined;
  const field = sole && branches.length === 1 ? decidingField(fieldOf(sole, 'condition'), scope) : undefined;
  const always = sole && branches.length === 1 && fieldOf(sole, 'condition')?.type === 'true';
  return { callee, certain: certain || always === true, span: spanOf(sole ?? call), field };
}

/** The field in `row.skip` or `row.skip != ""`. */
function decidingField(condition: Node | undefined, scope: Scope): string | undefined {
  const selector = condition && /!= *""$/.test(condition.text) ? fieldOf(condition, 'left') : condition;
  const operand = selector?.type === 'selector_expression' ? fieldOf(selector, 'operand') : undefined;
  return operand && resolve(operand, scope).binding?.kind === 'range' ? fieldOf(selector, 'field')?.text : undefined;
}
