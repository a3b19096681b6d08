import { folderOf, joinPath } from '../../source/paths.js';
import type { Expanded } from './expansion.js';
import type { Attribute } from './outline.js';
import { flatten } from './tokens.js';

/** A `mod name;`, which makes another file part of the crate. */
export interface ModuleLink {
  /** The files that it may stand for, each with the folder where that file's own modules are. */
  targets: ModuleFile[];
  /** The inline modules around it, and then its own name. */
  modules: string[];
  /** Its own, and those of the inline modules around it. */
  attributes: Attribute[];
}

export interface ModuleFile {
  path: string;
  folder: string;
}

/** A crate's root, a mod.rs and a file named by `#[path]` have their modules beside them. */
export function besideItself(path: string): ModuleFile {
  return { path, folder: folderOf(path) };
}

export function linksOf(items: Expanded[], file: ModuleFile): ModuleLink[] {
  const walk = (list: Expanded[], folder: string, around: Attribute[], outer: string[]): ModuleLink[] =>
    list.flatMap((item) => {
      if (item.kind !== 'module') return [];
      const modules = [...outer, item.name];
      const attributes = [...around, ...item.attributes];
      const paths = item.attributes
        .flatMap(pathsIn)
        .map((path) => joinPath(outer.length === 0 ? folderOf(file.path) : folder, path));
      const own = joinPath(folder, item.name.replace(/^r#/, ''));
      if (item.items) return walk(item.items, paths[0] ?? own, attributes, modules);
      const isRedirected = item.attributes.some(({ path }) => path === 'path');
      const usual = isRedirected ? [] : [`${own}.rs`, `${own}/mod.rs`].map((path) => ({ path, folder: own }));
      return [{ targets: [...paths.map(besideItself), ...usual], modules, attributes }];
    });
  return walk(items, file.folder, [], []);
}

/** Of `#[path = "…"]`, also within `cfg_attr`. */
function pathsIn({ path, arguments: tokens }: Attribute): string[] {
  const all = flatten(tokens);
  const values = path === 'path' ? all : all.filter((_, at) => path === 'cfg_attr' && all[at - 2]?.text === 'path');
  return values.flatMap(({ text }) => /"(.*)"/.exec(text)?.[1]?.replace(/\\+/g, '/') ?? []);
}
