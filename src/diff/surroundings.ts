import type { Sides } from '../inventory/affected.js';
import type { Snapshot } from '../inventory/snapshot.js';
import { memoize } from '../model/lookup.js';
import { spanWithout } from '../syntax/nodes.js';
import { countOf, gainedIn } from './similarity.js';
import { groupBy, type Subject } from './subject.js';

/** What one side's test files hold besides their tests: helpers, hooks and constants. */
export interface Surroundings {
  text(file: string): string;
  /** How often each word occurs. */
  words(file: string): Map<string, number>;
}

export type BothSurroundings = Record<keyof Sides, Surroundings>;

const wordPattern = /[\p{L}\p{N}_]+/gu;
/** A name that is called or given a value, as each one that is defined is. */
const definedName = /(?<=\bdef )\w+|\b\w+(?=(?:\[\])?\s*(?:[(<]|:?=|:))/g;

/** Imports and the openings of suites, which change with every move and are part of no helper. */
const framing =
  /^[ \t]*(?:(?:import|from|package|use)\b.*|(?:(?:public|internal|final|pub|RSpec|test)[ .]){0,2}(?:describe|context|suite|class|mod|module|namespace)[ (][^{\n]*)/gm;

export async function readSurroundings(subjects: Subject[], snapshot: Snapshot): Promise<Surroundings> {
  const texts = new Map<string, string>();
  for (const [file, group] of groupBy(subjects, ({ test }) => test.source.file)) {
    const text = (await snapshot.peek(file)) ?? '';
    const tests = group.map(({ test }) => test.source.whole);
    const parts = spanWithout([0, text.length], tests).map((span) => text.slice(...span).replace(/^[\s;]+$/, ''));
    texts.set(file, parts.join(''));
  }
  const text = (file: string) => texts.get(file) ?? '';
  return { text, words: memoize((file) => countOf(text(file).match(wordPattern) ?? [])) };
}

/** The words that a file has gained outside its tests. */
export function newWordsAround(file: string, { base, head }: BothSurroundings): string[] {
  return gainedIn(base.words(file), head.words(file));
}

/** Tells, without parsing, whether a test that is itself unchanged may use a helper or constant that is not. */
export function leansOnChange(base: Surroundings, head: Surroundings): (before: Subject, after: Subject) => boolean {
  const namesInDoubt = memoize((files) => {
    const [was = '', is = ''] = files.split('\0');
    const [then = '', now] = [base.text(was), head.text(is)].map((text) =>
      text.replace(framing, '').replace(/\s+/g, ' '),
    );
    return new Set(then === now ? [] : then.match(definedName));
  });
  return (before, after) => {
    const names = namesInDoubt(`${before.test.source.file}\0${after.test.source.file}`);
    return names.size > 0 && (before.written.match(wordPattern) ?? []).some((word) => names.has(word));
  };
}
