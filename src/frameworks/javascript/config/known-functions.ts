import { posix } from 'node:path';
import { invoke } from '../../../languages/javascript/evaluate.js';
import {
  known,
  lazy,
  list,
  primitive,
  type Slot,
  spreadRecords,
  textOf,
  unknown,
  type Value,
  type ValueOf,
} from '../../../languages/javascript/values.js';
import { folderOf } from '../../../source/paths.js';
import { defaults } from './defaults.js';

const strings = (values: string[]) => list(values.map((value) => known(primitive(value))));

/** What the packages that configs commonly import give. An absolute path starts at the tree's root. */
export function interpret({ root, steps }: ValueOf<'reference'>, file: string): Value | undefined {
  const from = root.kind === 'module' ? root.specifier.replace(/^node:/, '') : '';
  const name = steps
    .map((step) => step.name)
    .filter((step) => step !== 'default' && step !== 'posix')
    .join('.');
  const args = steps.at(-1)?.args;
  const folder = `/${folderOf(file)}`;
  if (!args) return constantNamed(`${from} ${name}`.replace(/^vitest\/config/, 'vitest'), file, folder);

  const [first = unknown, ...rest] = args.map((arg) => arg.get());
  if (from === '@playwright/test' && name === 'defineConfig' && rest.length > 0) return unknown;
  if (/^(define\w*(Config|Project|Workspace)|getViteConfig)$/.test(name)) return first;
  if (from === 'next/jest' || from === 'next/jest.js')
    return steps.at(-1)?.name === '' && steps.filter((step) => step.args).length === 2 ? first : undefined;
  if (name === 'mergeConfig') return mergeDeeply(settled(first), settled(rest[0] ?? unknown));

  const texts = args.map((arg) => textOf(arg.get())).filter((text) => text !== undefined);
  if (texts.length < args.length) return undefined;
  const [text = '', base = ''] = texts;
  const paths: Record<string, () => string> = {
    'path join': () => posix.join(...texts),
    'path resolve': () => posix.resolve(folder, ...texts),
    'path dirname': () => posix.dirname(text),
    'url fileURLToPath': () => text,
    ' new URL': () => posix.resolve(posix.dirname(base), text),
    ' process.cwd': () => folder,
  };
  const path = paths[`${from} ${name}`]?.();
  return path === undefined ? undefined : primitive(path);
}

function constantNamed(name: string, file: string, folder: string): Value | undefined {
  if (/^ (__dirname|import\.meta\.dirname)$/.test(name)) return primitive(folder);
  if (/^ (__filename|import\.meta\.(url|filename))$/.test(name)) return primitive(`/${file}`);
  if (/^vitest (configDefaults\.exclude|defaultExclude)$/.test(name)) return strings(defaults.vitest.exclude);
  if (/^vitest (configDefaults\.include|defaultInclude)$/.test(name)) return strings(defaults.vitest.include);
  if (name === 'jest-config defaults.testMatch') return strings(defaults.jest.testMatch);
  return name === 'jest-config defaults.testPathIgnorePatterns'
    ? strings(defaults.jest.testPathIgnorePatterns)
    : undefined;
}

/** A config may be a function that returns it. */
export function settled(value: Value): Value {
  return value.kind === 'function' ? invoke(value) : value;
}

/** Vite's `mergeConfig`: records merge and lists join. */
function mergeDeeply(base: Value, over: Value): Value {
  if (over.kind === 'list')
    return base.kind === 'list' ? list([...base.items, ...over.items], base.open || over.open) : list(over.items, true);
  if (over.kind !== 'record') return over;
  const merged = spreadRecords([base, over]);
  for (const [key, slot] of over.entries) {
    const earlier: Slot | undefined = base.kind === 'record' ? base.entries.get(key) : known(unknown);
    if (earlier)
      merged.entries.set(
        key,
        lazy(() => mergeDeeply(earlier.get(), slot.get()), slot.node),
      );
  }
  return merged;
}
