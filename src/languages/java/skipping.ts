import { offsetFinder, type Skippable } from '../../syntax/skipping.js';
import { guardOffsets } from '../jvm/guards.js';

const token =
  /[{}]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:(?<!\\)"""|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.){0,8}'|\bvoid\s+(\w+)\s*\([^{};"/]{0,500}\{/g;

/** The bodies of `void` methods. Those of the others may be tables. */
export function findVoidBodies(text: string, words: readonly string[]): Skippable[] {
  const bodies: Skippable[] = [];
  const hasGuard = offsetFinder(guardOffsets(text, words));
  let method: Skippable | undefined;
  let depth = 0;
  token.lastIndex = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [written, name] = match;
    if (!method && name) method = { name, span: [token.lastIndex - 1, 0] };
    if (!method) continue;
    if (name || written === '{') depth++;
    if (written !== '}' || --depth > 0) continue;
    method.span[1] = token.lastIndex;
    if (!hasGuard(method.span)) bodies.push(method);
    method = undefined;
  }
  return bodies;
}
