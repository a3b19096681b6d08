import { type MacroCall, outlineOf } from './outline.js';
import type { Macro } from './preprocessor.js';
import { tokensOf } from './tokens.js';
import type { Unit } from './unit.js';

/** A call of one of the framework's macros, written in the file or produced by a macro of the repository. */
export interface Invocation {
  call: MacroCall;
  /** The text that the spans of `call` refer to. */
  text: string;
  /** What the file says. It is `call` itself unless a wrapper stands between. */
  written: MacroCall;
  /** Some builds define a wrapper so that it doesn't produce this call. */
  varies: boolean;
}

/** Macros can double their output at each level. */
const expansionsPerCall = 500;
const longestExpansion = 100_000;

/** Every call of one of `known` that the file makes, in order. */
export function invocationsOf(unit: Unit, known: readonly string[]): Invocation[] {
  return unit.main.outline.calls.flatMap((written) => {
    let budget = expansionsPerCall;
    const expand = (call: MacroCall, text: string, active: string[]): Invocation[] => {
      if (known.includes(call.name)) return [{ call, text, written, varies: false }];
      if (active.includes(call.name) || budget-- <= 0) return [];
      const args = call.args.map((span) => wordsOf(text.slice(...span)));
      const results = unit.definitions(call.name, written.span[0]).map((macro) => {
        const expanded = substitute(macro, args) + (call.block ? text.slice(...call.block.span) : '');
        if (expanded.length > longestExpansion) return [];
        return outlineOf(expanded, known).outline.calls.flatMap((inner) =>
          expand(inner, expanded, [...active, call.name]),
        );
      });
      const [best = []] = results.toSorted((a, b) => enabledIn(b) - enabledIn(a) || b.length - a.length);
      const varies = results.some((result) => enabledIn(result) !== enabledIn(best));
      return varies ? best.map((invocation) => ({ ...invocation, varies })) : best;
    };
    return expand(written, unit.main.text, []);
  });
}

function enabledIn(invocations: Invocation[]): number {
  return invocations.filter(({ call, text }) => !call.args.some(([start]) => text.startsWith('DISABLED_', start)))
    .length;
}

function wordsOf(text: string): string[] {
  return tokensOf(text).map((token) => token.text);
}

function substitute({ parameters, body = [] }: Macro, args: string[][]): string {
  const written = args.map((words) => words.join(' '));
  if (!parameters) return `${body.join(' ')}(${written.join(',')})`;
  const values = new Map(
    parameters.map((name, index) =>
      name.endsWith('...')
        ? [name.slice(0, -3) || '__VA_ARGS__', written.slice(index).join(',')]
        : [name, written[index] ?? ''],
    ),
  );
  const words = body.map((word, index) => {
    const value = values.get(word) ?? word;
    if (body[index - 1] === '#') return JSON.stringify(value);
    return word === '#' ? '' : value;
  });
  return words.join(' ').replaceAll(' ## ', '');
}

/** The names that an argument may stand for, as `MAYBE_Foo` does for `Foo` or `DISABLED_Foo`. */
export function spellingsOf(argument: string, unit: Unit, offset: number): string[] {
  let budget = expansionsPerCall;
  const spell = (text: string, active: string[]): string[] => {
    const words = wordsOf(text);
    const [name = '', open] = words;
    const macros = active.includes(name) || budget-- <= 0 ? [] : unit.definitions(name, offset);
    const args = words.slice(2, -1).join('').split(',').map(wordsOf);
    const spellings = macros.flatMap((macro) => {
      if ((open === '(') !== (macro.parameters !== undefined)) return [];
      return spell(macro.parameters ? substitute(macro, args) : (macro.body ?? []).join(' '), [...active, name]);
    });
    return spellings.length > 0 ? spellings : [words.join('')];
  };
  return spell(argument, []);
}
