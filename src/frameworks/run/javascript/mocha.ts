import { get } from '../../javascript/config/data.js';
import { mochaConfig, mochaSources } from '../../javascript/config/mocha.js';
import { pathArgument } from '../locate.js';
import type { Planner, RunCommand } from '../planner.js';
import { selectByName } from './by-name.js';
import { byStart, globFor, launchOf, type ScriptRunner, type Start } from './start.js';

export const mochaStart: ScriptRunner = {
  program: 'mocha',
  config: mochaConfig,
  kept: {
    valued:
      /^(config|package|opts|r|require|u|ui|t|timeouts?|file|extension|n|node-option|compilers|(experimental-)?loader|import|conditions|p|project)$/,
    plain: /^(exit|delay|no-timeouts?|experimental-.*|expose-gc)$/,
  },
};

/** The arguments with which the project's script chooses its files. */
export function mochaSpecs({ run }: Start): string[] {
  const words = (name: string) => {
    const list = get(run?.flags, name);
    return list?.kind === 'list'
      ? list.items.flatMap((item) => (item.kind === 'primitive' ? `${item.value}` : []))
      : [];
  };
  const ignored = [...words('ignore'), ...words('exclude')].map((glob) => `--ignore=${glob}`);
  return [...words('_'), ...words('spec'), ...ignored, ...(get(run?.flags, 'recursive') ? ['--recursive'] : [])];
}

export const runMocha: Planner = async (files, project) => {
  const commands: RunCommand[] = [];
  for (const [start, group] of await byStart(files, mochaStart, project)) {
    const { folder, flags, run } = start;
    const configs = run ? (await mochaSources(run)).slice(1) : [];
    const isSet = (key: string) => configs.some((config) => get(config, key) ?? (key === 'spec' && get(config, '_')));
    const launch = [...(await launchOf(start, 'mocha', project)), ...flags];
    for (const { paths, pattern, notes } of await selectByName(group, {}, project)) {
      const given = paths.map((path) => pathArgument(folder, path));
      // Mocha adds the config's specs to those on the command line.
      const only = isSet('spec') && given.length > 0 ? [`--ignore=!${oneOf(given.map(anywhere))}`] : [];
      const byName = pattern ? [`--grep=${pattern}`, ...(isSet('invert') ? ['--no-invert'] : [])] : [];
      commands.push({
        folder,
        argv: [...launch, ...(given.length > 0 ? given : mochaSpecs(start)), ...only, ...byName],
        notes,
      });
    }
  }
  return commands;
};

/** Versions differ in whether they match against the path as given or the absolute one. */
const anywhere = (path: string) => [globFor(path), `**/${globFor(path.replace(/^\.\//, ''))}`];
const oneOf = (globs: string[][]) => `{${globs.flat().join(',')}}`;
