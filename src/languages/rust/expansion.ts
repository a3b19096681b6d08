import { foldersAbove, isWithin } from '../../source/paths.js';
import type { Language, OutlinedFile } from '../language.js';
import { itemsIn } from './items.js';
import { type Budget, expand, type Rule, rulesIn } from './macro-rules.js';
import {
  type FunctionItem,
  type Item,
  type MacroItem,
  type ModuleItem,
  type RustOutline,
  tokensOf,
} from './outline.js';
import { packageFolderOf } from './package.js';

/** An item once macros are expanded. */
export type Expanded = (FunctionItem | (Omit<ModuleItem, 'items'> & { items?: Expanded[] })) & Origin;

interface Origin {
  /** The invocation in the file that it comes from. */
  site?: MacroItem;
  /** The macro of another crate that it is handed to. */
  wrapper?: string;
}

export interface Expansion {
  items: Expanded[];
  /** The other files whose macros were used. */
  needs: string[];
  /** The invocations whose output is unknown. */
  opaque: MacroItem[];
}

interface Expander extends Omit<Expansion, 'items'> {
  file: OutlinedFile<RustOutline>;
  language: Language<RustOutline>;
  budget: Budget;
}

/** The default of rustc. */
const recursionLimit = 128;
const stepsPerFile = 5_000_000;
const stepsPerInvocation = 100;
/** Common macros of other crates, for which reading the whole package would be in vain. */
const foreignMacro =
  /^(?:thread_local|lazy_static|bitflags|pin_project|cfg_if|paste|proptest|prop_compose|quickcheck|include|compile_error|criterion_\w+|wasm_bindgen_test_configure|rusty_fork_test)$/;

/** A file's functions and modules, with those that the package's `macro_rules!` produce. */
export function expandFile(file: OutlinedFile<RustOutline>, language: Language<RustOutline>): Promise<Expansion> {
  return file.project.memo(`rust expansion ${file.path}`, async () => {
    const expander: Expander = { file, language, budget: { steps: stepsPerFile }, needs: [], opaque: [] };
    const items = await expandItems(file.outline.items, new Map(), expander, { depth: 0 });
    if (expander.budget.steps <= 0) file.project.report(file.path, 'its macros expand to too much code');
    return { items, needs: [...new Set(expander.needs)], opaque: expander.opaque };
  });
}

async function expandItems(
  items: Item[],
  macros: Map<string, Rule[]>,
  expander: Expander,
  { site, wrapper, depth }: Origin & { depth: number },
): Promise<Expanded[]> {
  const { path } = expander.file;
  const expanded: Expanded[][] = [];
  for (const item of items) {
    if (item.kind === 'function') expanded.push([{ ...item, site, wrapper }]);
    else if (item.kind === 'module') {
      const inner = item.items && (await expandItems(item.items, new Map(macros), expander, { site, depth }));
      expanded.push([{ ...item, items: inner, site }]);
    } else if (item.kind === 'macro') macros.set(item.name, rulesIn(tokensOf(item, path)));
    else if (depth < recursionLimit && expander.budget.steps > 0) {
      expander.budget.steps -= stepsPerInvocation;
      const input = tokensOf(item, path);
      const rules = macros.get(item.name) ?? (await findMacro(item.name, expander));
      const output = rules && expand(rules, input, expander.budget);
      if (!output) expander.opaque.push(item);
      // A macro of another crate, such as proptest!, is taken to pass on the items that it is given.
      const produced = itemsIn(output ?? input).items.map((one) => ({
        ...one,
        attributes: [...item.attributes.filter(({ path }) => path === 'cfg'), ...one.attributes],
      }));
      const origin = { site: site ?? item, wrapper: output ? undefined : item.name, depth: depth + 1 };
      expanded.push(await expandItems(produced, macros, expander, origin));
    }
  }
  return expanded.flat();
}

/** Of several definitions in the package, the one in the nearest folder. */
async function findMacro(name: string, { file, language, needs }: Expander): Promise<Rule[] | undefined> {
  const { path, project } = file;
  const own = definitionIn(file.outline.items, name, path);
  if (own) return rulesIn(tokensOf(own, path));
  if (foreignMacro.test(name)) return undefined;
  const root = await packageFolderOf(path, project);
  const homes = (await project.declaring(language, name)).filter((home) => isWithin(root, home) && home !== path);
  const nearest = foldersAbove(path).flatMap((folder) => homes.filter((home) => isWithin(folder, home)));
  const [home] = nearest;
  if (home === undefined) return undefined;
  needs.push(home);
  return project.memo(`rust macro ${home} ${name}`, async () => {
    const definition = definitionIn((await project.outline(language, home))?.items ?? [], name, home);
    return definition && rulesIn(tokensOf(definition, home));
  });
}

function definitionIn(items: Item[], name: string, path: string): MacroItem | undefined {
  return macrosIn(items, path).find((macro) => macro.name === name);
}

/** The macros that items define, also within modules and the arguments of other macros. */
export function macrosIn(items: Item[], path: string): MacroItem[] {
  return items.flatMap((item) => {
    if (item.kind === 'function') return [];
    if (item.kind === 'module') return macrosIn(item.items ?? [], path);
    if (item.kind === 'macro') return [item];
    return item.content.text.includes('macro_rules') ? macrosIn(itemsIn(tokensOf(item, path)).items, path) : [];
  });
}
