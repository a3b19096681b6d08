import { childrenOf, fieldOf, type Node, type Span, spanOf } from '../../syntax/nodes.js';
import { dottedName, readExpression } from './expressions.js';
import type { Expression, NotedCall } from './outline.js';

/** A file's text, with the offsets at which a noted word stands in it. */
export interface Source {
  text: string;
  mentions: number[];
}

const scopes = new Set(['function_definition', 'lambda']);
const branches =
  /^(if|for|while|match)_statement$|^(except|else)_clause$|^(conditional_expression|boolean_operator)$|comprehension$/;
/** A skip in one of these blocks ends only the block. */
const catching = /\b(raises|assertRaises\w*|suppress|subTest|subtests)\b/;

/** Finds the words, also under the names that `import … as` gives them. */
export function findMentions(text: string, words: readonly string[]): number[] {
  const known = new Set(words.filter((word) => /^\w+$/.test(word)));
  if (known.size === 0) return [];
  const find = () => [...text.matchAll(new RegExp(`\\b(?:${[...known].join('|')})\\b(?: +as +(\\w+))?`, 'g'))];
  const found = find();
  const aliases = found.flatMap((match) => match[1] ?? []);
  for (const alias of aliases) known.add(alias);
  return (aliases.length > 0 ? find() : found).map((match) => match.index);
}

/** The noted calls in a module or in a function's block. `mentions` are those to look at. */
export function readCalls(block: Node, { text, mentions }: Source): NotedCall[] {
  return mentions.flatMap((offset) => {
    const word = block.descendantForIndex(offset, offset + 1);
    if (word?.type !== 'identifier') return [];
    const callee = word.parent?.type === 'attribute' ? word.parent : word;
    const name = dottedName(text.slice(callee.startIndex, word.endIndex));
    const around = ancestorsOf(callee, block);
    const isUsed = /^(call|raise_statement|return_statement)$/.test(around[0]?.type ?? '');
    if (!name || !isUsed || callee.endIndex !== word.endIndex) return [];
    const call: NotedCall = { name, reached: reachOf(around, block, text) };
    const statement = loneStatement(callee);
    if (statement) call.statement = statement;
    const loops = around.filter((node) => node.type === 'for_statement').flatMap((loop) => itemsOf(loop, block, text));
    if (loops.length > 0) call.loops = loops;
    return [call];
  });
}

function ancestorsOf(node: Node, block: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = node.parent; parent && parent.id !== block.id; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

function reachOf(around: Node[], block: Node, text: string): NotedCall['reached'] {
  const catches = (node: Node) =>
    node.type === 'with_statement' && catching.test(text.slice(node.startIndex, fieldOf(node, 'body')?.startIndex));
  const isExpected = (node: Node) => catches(node) && !/sub[tT]est/.test(node.firstNamedChild?.text ?? '');
  if (around.some((node) => scopes.has(node.type) || isExpected(node))) return 'indirectly';
  if (around.some((node) => branches.test(node.type) || node.type === 'try_statement' || catches(node))) {
    return 'sometimes';
  }
  const before = text.slice(block.startIndex, around.at(-1)?.startIndex);
  return block.type === 'block' && /^[ \t]*return\b|: return\b/m.test(before) ? 'sometimes' : 'always';
}

function loneStatement(callee: Node): Span | undefined {
  const statement = callee.parent?.type === 'call' ? callee.parent.parent : callee.parent;
  if (statement?.type !== 'expression_statement' && statement?.type !== 'raise_statement') return undefined;
  const guard = statement.parent?.parent;
  const isAllOfGuard =
    guard?.type === 'if_statement' && !fieldOf(guard, 'alternative') && childrenOf(statement.parent).length === 1;
  return spanOf(isAllOfGuard ? guard : statement);
}

/** What a loop runs over, looking through a local variable. */
function itemsOf(loop: Node, block: Node, text: string): Expression[] {
  const items = fieldOf(loop, 'right');
  if (!items) return [];
  const variable = /^(\w+)(\.(items|keys|values)\(\))?$/.exec(items.text)?.[1];
  const assignment = (variable ? block.descendantsOfType('assignment') : []).findLast(
    (node) => node.endIndex <= loop.startIndex && fieldOf(node, 'left')?.text === variable,
  );
  return [readExpression(fieldOf(assignment, 'right') ?? items, text)];
}
