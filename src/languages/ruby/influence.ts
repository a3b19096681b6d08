import type { Influence, Project } from '../language.js';
import { audienceOf, isTestCode, testRootOf } from './layout.js';

export const declarations = /(?:^|;)[ \t]*(?:class|module)[ \t]+(?:::)?(?:\w+::)*([A-Z]\w*)/gm;

const inclusion =
  /\b(?:it_behaves_like|it_should_behave_like|include_examples|include_context)\b[\s(]*(?:(["'])([^"'\\#\n]*)\1(?![ \t]*[\\+"'])|:(\w+))?/g;

/** The shared groups that a text includes; undefined stands for a name that takes parsing to know. */
export function inclusionsIn(text: string): (string | undefined)[] {
  return [...new Set([...text.matchAll(inclusion)].map((match) => match[2] ?? match[3]))];
}

/** Subclasses and includers take tests from a file, and shared examples take their cases from it. */
export async function influence(path: string, project: Project): Promise<Influence[]> {
  const text = (await project.peek(path)) ?? '';
  const influences: Influence[] = [];
  const audience = audienceOf(path, text);
  const names = [...new Set([...text.matchAll(declarations)].map((match) => match[1]))];
  if (audience !== undefined && names.length > 0) {
    const pattern = new RegExp(
      `\\b(?:class [\\w: ]{1,200}<|include|prepend)[\\w\\s:,(]{0,400}\\b(?:${names.join('|')})\\b(?!::)`,
    );
    influences.push({ kind: 'mention', pattern, within: audience });
  }
  for (const name of isTestCode(path) ? inclusionsIn(text) : []) {
    // Each sign stands for any character, which spares escaping it.
    const literal = name === undefined ? '' : `[\\s(]*["':]${name.replace(/\W/g, '.')}`;
    const pattern = new RegExp(`\\bshared_(?:examples|examples_for|context)\\b${literal}`);
    influences.push({ kind: 'mention', pattern, within: testRootOf(path) });
  }
  return influences;
}
