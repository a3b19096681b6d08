import type { Extent, Span } from '../../syntax/nodes.js';
import type { ClassShape } from '../inheritance.js';
import { type Block, blockOf } from './blocks.js';
import { type Item, nest, nestAngles, spanOfItems, splitAtCommas } from './brackets.js';
import { type Macro, preprocess } from './preprocessor.js';
import { type Guard, isName, looksLikeMacro } from './tokens.js';

/** A macro used outside any function or class, with the block that follows it. */
export interface MacroCall extends Extent {
  name: string;
  args: Span[];
  block?: Block;
  guard?: Guard;
}

export interface Method {
  name: string;
  block: Block;
}

/** A class, an alias of one, or a method written outside its class. */
export interface CppClass extends ClassShape {
  bases: string[];
  methods: Method[];
  /** Only a method: the class itself may be declared in another file. */
  isPart?: boolean;
}

/** A type alias, or a constant. */
export interface Binding {
  name: string;
  value: Span;
  guard?: Guard;
}

export interface CppOutline {
  macros: Macro[];
  calls: MacroCall[];
  classes: CppClass[];
  bindings: Binding[];
}

/**
 * Works on the preprocessor's tokens and not on the syntax tree: tests are macro calls, and no grammar
 * can parse C++ whose macros it hasn't seen.
 */
export function outlineOf(text: string, words: readonly string[]): { outline: CppOutline; broken: Span[] } {
  const { code, macros } = preprocess(text);
  const outline: CppOutline = { macros, calls: [], classes: [], bindings: [] };
  const items = nest(code, words);
  const broken = items.filter(({ isUnclosed }) => isUnclosed).map((item) => spanOfItems([item]));
  const defined = new Set([...words, ...macros.map(({ name }) => name)]);
  let declaration: Item[] = [];
  for (let index = 0, item = items[0]; item; item = items[++index]) {
    const isMacro = defined.has(item.text) || looksLikeMacro(item.text);
    const args = items[index + 1];
    if (isMacro && args?.text === '(' && (declaration.length === 0 || item.leads)) {
      const after = pastAttributes(items, index + 2);
      const block = items[after]?.text === '{' ? items[after] : undefined;
      outline.calls.push(callOf(item, args, block));
      if (!block && words.includes(item.text) && items[after]?.text !== ';') broken.push([item.start, args.end]);
      index = block ? after : index + 1;
      if (block) declaration = [];
      continue;
    }
    if (item.text !== ';') declaration.push(item);
    if (item.text !== ';' && item.text !== '{') continue;
    if (item.guard?.reach !== 'never') declare(nestAngles(declaration), outline, words);
    declaration = [];
  }
  return { outline, broken };
}

/** Attributes, mostly spelled as macros, may stand between a head and its block. */
function pastAttributes(items: Item[], from: number): number {
  let index = from;
  for (let item = items[index]; item; item = items[index]) {
    const hasArguments = items[index + 1]?.text === '(';
    if (item.text === '__attribute__' && hasArguments) index += 2;
    else if (item.text === 'noexcept' || (looksLikeMacro(item.text) && !hasArguments)) index += 1;
    else break;
  }
  return index;
}

function extentOfItems(items: Item[]): Extent {
  const line = items[0]?.line ?? 1;
  return { line, endLine: items.at(-1)?.endLine ?? line, span: spanOfItems(items) };
}

function callOf(name: Item, args: Item, block: Item | undefined): MacroCall {
  return {
    ...extentOfItems([name, block ?? args]),
    name: name.text,
    args: splitAtCommas(args.items).map(spanOfItems),
    block: block && blockOf(block),
    guard: name.guard,
  };
}

function declare(items: Item[], { classes, bindings }: CppOutline, words: readonly string[]): void {
  const alias = aliasOf(items);
  const binding = alias ?? constantOf(items);
  if (binding) bindings.push({ name: binding.name, value: spanOfItems(binding.value), guard: items[0]?.guard });
  if (alias) classes.push({ ...extentOfItems(items), name: alias.name, bases: lastName(alias.value), methods: [] });
  else if (items.at(-1)?.text === '{') classes.push(...classOf(items, words));
}

interface Named {
  name: string;
  value: Item[];
}

function aliasOf(items: Item[]): Named | undefined {
  const at = items.findIndex(({ text }) => text === 'using' || text === 'typedef');
  const [keyword, name, equals] = at < 0 ? [] : items.slice(at);
  if (keyword?.text === 'typedef') return { name: items.at(-1)?.text ?? '', value: items.slice(at + 1, -1) };
  return name && equals?.text === '=' ? { name: name.text, value: items.slice(at + 3) } : undefined;
}

/** Leaves out whatever may hold other elements than its initialiser lists: sets, sized arrays, variables. */
function constantOf(items: Item[]): Named | undefined {
  const at = items.findIndex(({ text }) => text === '=' || text === '{');
  const head = items.slice(0, Math.max(0, at));
  const has = (pattern: RegExp) => head.some(({ text }) => pattern.test(text));
  const bounds = head.find(({ text }) => text === '[');
  const isFixed = bounds ? bounds.items?.length === 0 : has(/^const(?:expr)?$/) && has(/^(?:vector|auto)$/);
  const [name] = lastName(head);
  if (!name || !isFixed || has(/^\($/)) return undefined;
  return { name, value: items.slice(items[at]?.text === '=' ? at + 1 : at) };
}

/** A type's own name, without its namespace and template arguments. */
function lastName(items: Item[]): string[] {
  const name = items.findLast(({ text }) => isName(text) && text !== 'final');
  return name ? [name.text] : [];
}

function classOf(items: Item[], words: readonly string[]): CppClass[] {
  const extent = extentOfItems(items);
  const methods = methodsIn(items, words);
  if (methods.length > 0) {
    const scope = items.slice(
      0,
      Math.max(
        0,
        items.findLastIndex(({ text }) => text === '::'),
      ),
    );
    return lastName(scope).map((name) => ({ ...extent, name, bases: [], methods, isPart: true }));
  }
  if (!items.some(({ text }) => text === 'class' || text === 'struct')) return [];
  const colon = items.findIndex(({ text }) => text === ':');
  const bases = colon < 0 ? [] : splitAtCommas(items.slice(colon + 1, -1)).flatMap(lastName);
  const members = methodsIn(items.at(-1)?.items ?? [], words);
  return lastName(items.slice(0, colon)).map((name) => ({ ...extent, name, bases, methods: members }));
}

/** The methods with one of these names that have a body here. */
function methodsIn(items: Item[], names: readonly string[]): Method[] {
  return items.flatMap(({ text: name, guard }, index) => {
    if (!names.includes(name) || items[index + 1]?.text !== '(' || guard?.reach === 'never') return [];
    const body = items.slice(index).find(({ text }) => text === '{' || text === ';');
    return body?.items ? [{ name, block: blockOf(body, name) }] : [];
  });
}
