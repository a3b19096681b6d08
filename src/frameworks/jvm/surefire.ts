import type { Project } from '../../languages/language.js';
import { folderOf, joinPath } from '../../source/paths.js';
import type { ConfigScope, PathPattern } from '../scope.js';
import { type Element, type PomChain, readPomChain, select, textAt } from './pom.js';
import { antPattern, namesSuite, type Selection } from './selection.js';

interface Plugin {
  artifact: string;
  defaults: string[];
  /** The execution that runs without being asked for, if there is one. */
  bound?: string;
}

const plugins: Plugin[] = [
  { artifact: 'maven-surefire-plugin', defaults: ['Test*', '*Test', '*Tests', '*TestCase'], bound: 'default-test' },
  { artifact: 'maven-failsafe-plugin', defaults: ['IT*', '*IT', '*ITCase'] },
];

/** Settings that choose the tests in some other way. */
const unreadSettings = ['suiteXmlFiles', 'includesFile', 'test'];

/** The build without profiles, and with each by itself. A test is left out only if none of their runs has it. */
export async function readSurefire(file: string, project: Project): Promise<Selection | undefined> {
  const chain = await readPomChain(file, project);
  if (!chain) return undefined;
  const { poms } = chain;
  const profiles = poms.flatMap((pom) => select(pom, 'profiles', 'profile'));
  const models = [poms, ...profiles.map((profile) => [profile, ...poms])];
  const runs = models.flatMap((model) => plugins.flatMap((plugin) => runsOf(plugin, model, chain)));
  const written = poms.map((pom) => textAt(pom, 'build', 'testSourceDirectory')).find(Boolean) ?? 'src/test';
  const folder = joinPath(folderOf(file), written.replace(/^\$\{(?:project\.)?basedir\}\//, ''));
  return { sources: [folder], classes: [...new Map(runs.map((run) => [JSON.stringify(run), run])).values()] };
}

/** `model` is the poms and profiles in force, nearest first. */
function runsOf(plugin: Plugin, model: Element[], chain: PomChain): ConfigScope[] {
  const within = (...path: string[]) =>
    model
      .flatMap((part) => select(part, 'build', ...path, 'plugin'))
      .filter((entry) => textAt(entry, 'artifactId') === plugin.artifact);
  const declared = within('plugins');
  if (!plugin.bound && declared.length === 0 && !chain.isOpen) return [];
  const entries = [...declared, ...within('pluginManagement', 'plugins')];
  const executions = entries.flatMap((entry) => select(entry, 'executions', 'execution'));
  const idOf = (execution: Element) => textAt(execution, 'id') ?? 'default';
  const ids = new Set([...(plugin.bound || executions.length === 0 ? [plugin.bound] : []), ...executions.map(idOf)]);
  return [...ids].map((id) => {
    const configurations = [...executions.filter((execution) => idOf(execution) === id), ...entries].flatMap((part) =>
      select(part, 'configuration'),
    );
    const origin = entries[0] ?? chain.poms[0];
    return runOf(plugin, configurations, { file: origin?.file ?? '', line: origin?.line ?? 1 }, model, chain);
  });
}

function runOf(
  plugin: Plugin,
  configurations: Element[],
  origin: ConfigScope['origin'],
  model: Element[],
  { isOpen }: PomChain,
): ConfigScope {
  const setting = (name: string) => configurations.flatMap((configuration) => select(configuration, name));
  const property = (name: string) => model.flatMap((part) => select(part, 'properties', name))[0];
  const expand = (text: string) =>
    text.replace(/\$\{([^}]+)\}/g, (whole, name: string) => property(name)?.text ?? whole);
  const patterns = (name: string) =>
    merged(setting(name)).flatMap(({ text, file, line }) =>
      expand(text)
        .split(/,(?![^[]*\])/)
        .map((written) => ({ file, line, setting: `${plugin.artifact}'s ${name}`, written: written.trim() }))
        .filter(({ written }) => written),
    );
  const [given, excludes] = [patterns('includes'), patterns('excludes')];
  const includes = given.filter(({ written }) => !written.startsWith('!'));
  const defaults = plugin.defaults.map((written) => ({
    ...origin,
    setting: `${plugin.artifact}'s default includes`,
    written,
  }));
  const isVague = unreadSettings.flatMap(setting).length > 0;
  // An unseen parent may have includes of its own for Surefire. For Failsafe they would hide every exclusion.
  const isUnknown =
    includes.length === 0
      ? isOpen && plugin.bound
      : includes.some(({ written }) => written.includes('${') || namesSuite(written));
  const skip = [
    setting('skipTests')[0] ?? property('skipTests'),
    setting('skip')[0] ?? property('maven.test.skip'),
  ].find((element) => element && expand(element.text) === 'true');
  return {
    origin,
    base: '',
    include: isUnknown || isVague ? undefined : (includes.length > 0 ? includes : defaults).map(patternOf),
    exclude: [
      ...(skip
        ? [
            {
              kind: 'regex' as const,
              value: '',
              file: skip.file,
              line: skip.line,
              setting: skip.name,
              written: 'true',
            },
          ]
        : []),
      ...(isVague ? [] : [...excludes, ...given.filter(({ written }) => written.startsWith('!'))])
        .filter(({ written }) => !/#|\$\{/.test(written))
        .map(patternOf),
    ],
  };
}

/** The nearest list replaces those behind it, unless it asks to be appended. */
function merged([nearest, ...behind]: Element[]): Element[] {
  if (!nearest) return [];
  if (nearest.children.length === 0)
    return nearest.text || nearest.attributes['combine.self'] === 'override' ? [nearest] : merged(behind);
  const own = nearest.children.map((child) => ({ ...child, file: nearest.file }));
  return [...own, ...(nearest.attributes['combine.children'] === 'append' ? merged(behind) : [])];
}

/** A pattern matches at any depth, with or without an extension, and with dots or slashes between packages. */
function patternOf(pattern: Omit<PathPattern, 'kind' | 'value'> & { written: string }): PathPattern {
  const written = pattern.written.replace(/^!|#.*/g, '');
  const regex = /^%regex\[(.*)\]$/.exec(written)?.[1];
  if (regex !== undefined)
    return {
      ...pattern,
      kind: 'regex',
      value: `^/(?:${regex.replace(/\(\?[a-z]+\)/g, '')})$`,
      flags: regex.includes('(?i)') ? 'i' : '',
    };
  const path = written
    .replace(/\.(?:java|class|kt|\*)$/, '')
    .replace(/[.\\]/g, '/')
    .replace(/\/$/, '/**');
  const ant = `**/${path.replace(/^(?:\*\*)?\//, '')}.class`;
  return { ...pattern, kind: 'regex', value: antPattern(ant) };
}
