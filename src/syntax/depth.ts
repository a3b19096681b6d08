import type { Node } from './nodes.js';

/** Whether a node lies more than `levels` below this one. Only branches that are large enough for it are entered. */
export function isDeeperThan(root: Node, levels: number): boolean {
  const pending: [Node, number][] = [[root, levels]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, left] = next;
    if (left < 0) return true;
    if (node.descendantCount <= left) continue;
    for (const child of node.namedChildren) pending.push([child, left - 1]);
  }
  return false;
}
