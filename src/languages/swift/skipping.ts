import type { Skippable } from '../../syntax/skipping.js';
import { findBracedBodies, holdsAny } from '../braced-bodies.js';

const token =
  /[{}]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"""[\s\S]*?(?:"""|$)|#"(?!"").*?(?:"#|(?!.))|"(?:[^"\\\n]|\\.)*"?|\bfunc +(\w+)\([^{}()"/]{0,500}\)(?: async)?(?: throws)? *\{/g;

/** A directive or an interpolated string can upset the count of braces, so that a body seems to hold other members. */
const doubtful = /#[ \t]*(?:if|else|endif)|func\s/;

/** The bodies of the functions that return nothing. Those of the others may be tables. */
export function findVoidBodies(text: string, words: readonly string[]): Skippable[] {
  return findBracedBodies(text, token, holdsAny(text, words, doubtful));
}
