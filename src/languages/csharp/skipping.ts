import type { Skippable } from '../../syntax/skipping.js';
import { findBracedBodies, holdsAny } from '../braced-bodies.js';

const token =
  /[{}]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"{3,}[\s\S]*?(?:"{3,}|$)|@\$?"[^"]*(?:""[^"]*)*"?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.){0,8}'|\b(?:void|async (?:Value)?Task) +(\w+)\s*\([^{};"/=]{0,500}\{/g;

/** A directive or an interpolated string can upset the count of braces, so that a body seems to hold other members. */
const doubtful = /#[ \t]*(?:if|elif|else|endif)|\n[ \t]*(?:public|private|protected|internal|void|async) /;

/** The bodies of the methods that return nothing. Those of the others may be tables. */
export function findVoidBodies(text: string, words: readonly string[]): Skippable[] {
  return findBracedBodies(text, token, holdsAny(text, words, doubtful));
}
