import { expect, it } from 'vitest';
import { builtinFrameworks } from '../../src/frameworks/builtin.js';
import { loadBuiltins, loadBuiltinsForChange } from '../../src/frameworks/families.js';

const names = (frameworks) => frameworks.map(({ name }) => name);
const extensionsOf = ({ languages }) => languages.flatMap(({ extensions }) => extensions);

it('loads every framework, in order, or those of the files at hand', async () => {
  expect(names(await loadBuiltins())).toEqual(names(builtinFrameworks));
  expect(names(await loadBuiltinsForChange(['a.py', 'README.md']))).toEqual(['pytest', 'unittest']);
  expect(names(await loadBuiltinsForChange(['a.py', 'pom.xml']))).toEqual(names(builtinFrameworks));
});

it.each(builtinFrameworks)('loads $name for all that it reads', async (framework) => {
  const watchers = [framework.config, ...framework.matchers.map(({ surroundings }) => surroundings)];
  const stems = ['config', 'jest.config', 'conftest', 'spec/spec_helper', 'Package', 'build.gradle', 'test/index'];
  const endings = [...new Set(builtinFrameworks.flatMap(extensionsOf)), '.md', '.rst', '.html'];
  const configs = stems
    .flatMap((stem) => endings.map((ending) => stem + ending))
    .filter((path) => watchers.some((watcher) => watcher?.watches(path)));
  for (const path of [...extensionsOf(framework).map((ending) => `a${ending}`), ...configs]) {
    expect(names(await loadBuiltinsForChange([path])), path).toContain(framework.name);
  }
  // A policy may name any rule, whichever frameworks a change loads.
  expect(framework.rules).toBeUndefined();
});
