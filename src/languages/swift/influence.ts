import type { Influence, Project } from '../language.js';

const typeKeyword = String.raw`\b(?:class|struct|enum|actor|extension|typealias)\s+(?:\w+\.)*`;
const identifier = '`[^`\\n]+`|[\\p{L}\\p{N}_]+';

export const declarations = new RegExp(`${typeKeyword}\`?(?=((?<=\`)[^\`\\n]+|[\\p{L}\\p{N}_]+))`, 'gu');

const typeHeader = new RegExp(String.raw`${typeKeyword}(${identifier})(?=\s*(?:[<{:=/]|where\b))`, 'gu');

/** The types that custom traits are static members of. */
export const traitHolders = ['Trait', 'TestTrait', 'SuiteTrait', 'ConditionTrait'];

const either = (names: string[]) =>
  `(?<!\\w)(?:${names.map((name) => name.replace(/[^\p{L}\p{N}_]/gu, '.')).join('|')})(?!\\w)`;
const firstGroups = (text: string, pattern: RegExp) =>
  [...new Set(Array.from(text.matchAll(pattern), ([, name = '']) => name))].sort();

/** A type matters to its extensions, its subclasses, and the tests that take arguments or traits from it. */
export async function influence(path: string, project: Project): Promise<Influence[]> {
  const text = (await project.peek(path)) ?? '';
  const names = firstGroups(text, typeHeader);
  if (names.length === 0) return [];
  const type = either(names);
  const forms = [
    String.raw`\b(?:class|typealias)\s[^{;:=]{1,300}(?:<[^{>]{0,300}>\s*)?[:=]\s*(?:\w+\.)*${type}`,
    String.raw`\barguments\s*:[^{]{0,2000}?${type}\s*\.`,
  ];
  const influences: Influence[] = [{ kind: 'mention', pattern: new RegExp(forms.join('|')) }];
  // Everything extends `String`: only a file that holds tests or their set-up is worth following.
  const part = String.raw`\b(?:class|struct|enum|actor|extension)\s+(?:[\w.]+\.)?${type}`;
  const ofTests = String.raw`^(?=[\s\S]*?(?:@(?:Testing\.)?Test\b|XCTest|Tests?\b|TestCase\b|\bfunc\s+test))`;
  influences.push({ kind: 'mention', pattern: new RegExp(`${ofTests}[\\s\\S]*?${part}`) });
  if (names.some((name) => traitHolders.includes(name))) {
    const traits = firstGroups(text, /\bstatic\s+(?:var|let|func)\s+(\w+)/g);
    influences.push({
      kind: 'mention',
      pattern: new RegExp(String.raw`@[\w.]*(?:Test|Suite)\s*\([^{]{0,2000}?${either(traits)}`),
    });
  }
  return influences;
}
