import { locateModule } from '../../languages/python/modules.js';
import { bindingsNamed, openModule, type Site } from '../../languages/python/names.js';
import { sequenceOf, stringsOf, type Written } from '../../languages/python/values.js';
import type { Exclusion } from '../../model/test.js';
import { folderOf, foldersAbove, isWithin, joinPath } from '../../source/paths.js';
import { lineAt } from '../config-file.js';
import { type Context, createContext } from './context.js';
import type { Fixture } from './fixtures.js';
import { fnmatch } from './fnmatch.js';
import { moduleContents } from './members.js';

/** A conftest.py, or a module that one names in `pytest_plugins`. */
export interface Plugin {
  site: Site;
  fixtures: Fixture[];
  hooks: string[];
  /** It takes names, perhaps hooks, from a module that could not be found. */
  open: boolean;
  /** The modules that it was read from. */
  needs: string[];
}

/** The plugins that apply to a file, nearest first. pytest looks no higher than `top`. */
export async function pluginsFor(path: string, top: string, context: Context): Promise<Plugin[]> {
  const folders = foldersAbove(path).filter((folder) => isWithin(top, folder));
  const found = await Promise.all(folders.map((folder) => pluginsIn(folder, context)));
  return [...found.flatMap((plugins) => plugins.slice(0, 1)), ...found.flatMap((plugins) => plugins.slice(1))];
}

function pluginsIn(folder: string, { project, roots, vocabulary }: Context): Promise<Plugin[]> {
  return project.memo(`pytest plugins ${folder} ${roots}`, async () => {
    if (!(await project.folder(folder)).files.includes('conftest.py')) return [];
    const plugins: Plugin[] = [];
    const paths = new Set([joinPath(folder, 'conftest.py')]);
    for (const path of paths) {
      const context = createContext(project, roots, vocabulary);
      const site = await openModule(path, context);
      if (!site) continue;
      const { fixtures, names, open } = await moduleContents(site, context);
      const hooks = [...names.keys()].filter((name) => name.startsWith('pytest_'));
      plugins.push({ site, fixtures, hooks, open, needs: [...context.visited] });
      for (const name of await pluginNames(site, context)) {
        const located = await locateModule(name, path, roots, project);
        if (located?.members.length === 0) paths.add(located.path);
      }
    }
    return plugins;
  });
}

async function pluginNames(site: Site, context: Context): Promise<string[]> {
  const binding = bindingsNamed(site.outline.bindings, 'pytest_plugins').at(-1);
  return binding?.kind === 'value' ? stringsOf(binding.value, site, context) : [];
}

/** The entry of a `collect_ignore` or `collect_ignore_glob` that leaves a file out whatever the conditions. */
export async function ignoredBy(path: string, plugins: Plugin[], context: Context): Promise<Exclusion | undefined> {
  for (const setting of ['collect_ignore', 'collect_ignore_glob']) {
    // Each step of the path is judged by the nearest conftest.py above it that has the setting.
    for (const step of [path, ...foldersAbove(path).slice(0, -1)]) {
      const site = plugins.find(
        ({ site: { path: file, outline } }) =>
          isWithin(folderOf(file), folderOf(step)) && bindingsNamed(outline.bindings, setting).length > 0,
      )?.site;
      if (!site) continue;
      for (const entry of await entriesOf(setting, site, context)) {
        const [value] = await stringsOf(entry.expression, entry.site, context);
        if (value === undefined) continue;
        const pattern = joinPath(folderOf(site.path), value);
        if (setting === 'collect_ignore' ? pattern !== step : !fnmatch(pattern)(step)) continue;
        const line = lineAt((await context.project.peek(entry.site.path)) ?? '', entry.expression.span[0]);
        return { file: entry.site.path, line, reason: `${setting} has ${value}` };
      }
    }
  }
  return undefined;
}

async function entriesOf(setting: string, site: Site, context: Context): Promise<Written[]> {
  const end = Number.POSITIVE_INFINITY;
  return (await sequenceOf({ kind: 'name', name: setting, span: [end, end] }, site, context)).items;
}
