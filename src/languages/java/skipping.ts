import { offsetFinder, type Skippable } from '../../syntax/skipping.js';
import { findBracedBodies } from '../braced-bodies.js';
import { guardOffsets } from '../jvm/guards.js';

const token =
  /[{}]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:(?<!\\)"""|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.){0,8}'|\bvoid\s+(\w+)\s*\([^{};"/]{0,500}\{/g;

/** The bodies of `void` methods. Those of the others may be tables. */
export function findVoidBodies(text: string, words: readonly string[]): Skippable[] {
  return findBracedBodies(text, token, offsetFinder(guardOffsets(text, words)));
}
