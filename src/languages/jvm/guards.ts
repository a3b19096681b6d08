import { childrenOf, type Node, spanOf } from '../../syntax/nodes.js';
import type { Guard } from './outline.js';

/** What a grammar calls the things that finding guards depends on. */
export interface GuardSyntax {
  calls: string[];
  /** Code that runs later, if at all. */
  deferred: string[];
  /** Nodes that lead straight from a statement to its call. */
  wrappers: string[];
  /** Undefined for what only looks like a guard, such as an exception that isn't thrown. */
  read(call: Node): { name: string; receiver?: string; arguments: Node[] } | undefined;
}

export type GuardFinder = (block: Node) => Guard[] | undefined;

/** Where the text looks like a call to one of `words`. */
export function guardOffsets(text: string, words: readonly string[]): number[] {
  const word = new RegExp(`\\b(?:${words.map((name) => name.replace(/\W/g, '.')).join('|')})\\s*\\(`, 'g');
  return words.length > 0 ? [...text.matchAll(word)].map(({ index }) => index) : [];
}

/** Finds the calls to `words` in a method's block, whose nodes are looked at only if its text has one. */
export function guardFinder(text: string, words: readonly string[], syntax: GuardSyntax): GuardFinder {
  const offsets = guardOffsets(text, words);
  return (block) => {
    if (offsets.length === 0) return undefined;
    const [start, end] = spanOf(block);
    if (!offsets.some((offset) => start <= offset && offset < end)) return undefined;
    return block.descendantsOfType(syntax.calls).flatMap((node) => {
      const call = syntax.read(node);
      if (!call || !words.includes(call.name)) return [];
      const above = ancestorsBelow(block, node);
      if (above.some(({ type }) => syntax.deferred.includes(type))) return [];
      const nested = above.some(({ type }) => !syntax.wrappers.includes(type));
      const constant = call.arguments.slice(0, 2).find((argument) => /^(true|false)$/.test(argument.text));
      const statement = !nested || isLoneBranch(above) ? spanOf(above.at(-1) ?? node) : undefined;
      return {
        name: call.name,
        receiver: call.receiver,
        constant: constant && constant.text === 'true',
        nested,
        statement,
      };
    });
  };
}

function ancestorsBelow(block: Node, node: Node): Node[] {
  const above: Node[] = [];
  for (let parent = node.parent; parent && parent.id !== block.id; parent = parent.parent) above.push(parent);
  return above;
}

/** Whether the outermost node is an `if` without `else`, with the guard as its only statement. */
function isLoneBranch(above: Node[]): boolean {
  return (
    above.at(-1)?.type.startsWith('if_') === true &&
    childrenOf(above.at(-1)).length === 2 &&
    above.every((node) => node.type !== 'block' || childrenOf(node).length === 1)
  );
}
