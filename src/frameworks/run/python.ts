import type { Project } from '../../languages/language.js';
import { gather } from '../../model/groups.js';
import { folderOf, isWithin, joinPath, nameOf, relativeTo } from '../../source/paths.js';
import type { TestDefinition } from '../definition.js';
import type { ConfigScope } from '../scope.js';
import { argumentBudget, textBatches } from './batches.js';
import { pythonCommand } from './launchers.js';
import { nearestFile, pathArgument } from './locate.js';
import type { ChosenFile, Planner, RunCommand } from './planner.js';

const projectFiles = ['manage.py', 'pyproject.toml', 'setup.py', 'setup.cfg', 'Pipfile'];

/** The folder that Python is started in for a test file. */
export async function pythonRoot(path: string, scope: ConfigScope | undefined, project: Project): Promise<string> {
  return scope?.base ?? folderOf((await nearestFile(path, projectFiles, project)) ?? '');
}

/** Where a command starts, the words that every file of it shares, and what this file adds. */
interface Selection {
  folder: string;
  lead: string[];
  items: string[];
  /** Goes before each item. */
  flag?: string;
  notes?: string[];
}

export const runPytest: Planner = async (files, project) =>
  commandsOf(await Promise.all(files.map((file) => forPytest(file, project))), project);

/** A project that has a config for pytest runs its TestCases with that. */
export const runUnittest: Planner = async (files, project) =>
  commandsOf(await Promise.all(files.map((file) => (file.scope ? forPytest : forUnittest)(file, project))), project);

async function commandsOf(selections: Selection[], project: Project): Promise<RunCommand[]> {
  const commands: RunCommand[] = [];
  for (const [{ folder, lead, flag, notes }, group] of gather(selections, ({ items: _, ...shared }) => shared)) {
    const python = await pythonCommand(folder, project);
    for (const items of textBatches(group.flatMap(({ items }) => items))) {
      commands.push({
        folder,
        argv: [...python, ...lead, ...items.flatMap((item) => (flag ? [flag, item] : item))],
        notes,
      });
    }
  }
  return commands;
}

async function forPytest({ path, chosen, others, scope }: ChosenFile, project: Project): Promise<Selection> {
  const folder = await pythonRoot(path, scope, project);
  const lead = ['-m', 'pytest'];
  const file = pathArgument(folder, path);
  // pytest takes a bracket or `::` in an argument for the start of a test's id.
  const plain = /^[^[]*?(?=\[|::)/.exec(file)?.[0];
  if (plain !== undefined) {
    const names = [...new Set(chosen.map(({ name }) => name))].join(' or ');
    const notes = [`Runs every test nearby whose name holds a chosen one: pytest can't be given the path ${path}.`];
    const filter = names.length > argumentBudget ? [] : ['-k', names];
    return { folder, lead: [...lead, ...filter], items: [folderOf(plain) || '.'], notes };
  }
  const ids = chosen.map(({ suite, name }) => [file, ...suite, name].join('::'));
  return { folder, lead, items: others.length === 0 && ids.length > 1 ? [file] : ids };
}

async function forUnittest({ path, chosen }: ChosenFile, project: Project): Promise<Selection> {
  const folder = await pythonRoot(path, undefined, project);
  const inClass = ({ suite, name }: TestDefinition) => [...suite, name].join('.');
  const module = relativeTo(folder, path).replace(/(\/__init__)?\.py$/, '');
  const items = chosen.map((test) => `${module.replaceAll('/', '.')}.${inClass(test)}`);
  if (await project.has(joinPath(folder, 'manage.py'))) return { folder, lead: ['manage.py', 'test'], items };

  let top = folderOf(path);
  while (top !== folder && isWithin(folder, top) && (await project.has(joinPath(top, '__init__.py'))))
    top = folderOf(top);
  if (top === folder && !/^-|\./.test(module)) return { folder, lead: ['-m', 'unittest'], items };
  // Only discovery puts a folder that is no package on the import path.
  const where = ['-s', pathArgument(folder, folderOf(path)), '-t', pathArgument(folder, top)];
  const lead = ['-m', 'unittest', 'discover', ...where, `--pattern=${nameOf(path).replace(/[*?[]/g, '[$&]')}`];
  return { folder, lead, flag: '-k', items: chosen.map((test) => `*.${inClass(test)}`) };
}
