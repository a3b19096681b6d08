import picomatch from 'picomatch';
import type { Project } from '../languages/language.js';
import { UnreadableFile } from '../model/errors.js';
import type { Exclusion, Place } from '../model/test.js';
import { isWithin, relativeTo } from '../source/paths.js';
import { guardedTest, type TextTest } from './patterns.js';

/** One value of a config setting that selects files, with the line that it is written on. */
export interface PathPattern extends Place {
  /**
   * `glob`: matched against the path from the scope's base. `path`: a file or folder, from the
   * tree's root. `regex`: searched for in `/` plus the path from the tree's root.
   */
  kind: 'glob' | 'path' | 'regex';
  value: string;
  /** Of a regex; `i` also makes a glob ignore case. */
  flags?: string;
  /** The reader built this regex so that it can't backtrack without end, which spares timing each match. */
  bounded?: boolean;
  /** The setting's name, for messages. */
  setting: string;
  /** The value as the config has it, where `value` is a translation. */
  written?: string;
}

/** Which files one run of a framework collects. Plain data, since a diff compares scopes. */
export interface ConfigScope {
  origin: Place;
  base: string;
  /** A file must lie in one of these, if given. */
  roots?: PathPattern[];
  /** A file must match one of these, if given. */
  include?: PathPattern[];
  exclude?: PathPattern[];
  /** Whether test functions are there without an import. */
  globals?: boolean;
  /** A value that selects files could not be resolved, so the scope never excludes. */
  permissive?: boolean;
  /** If given, these decide in the scope's place: a file is collected if one of them collects it. */
  projects?: ConfigScope[];
  /** What else the framework's reader takes from the config. */
  settings?: Record<string, unknown>;
}

export interface ConfigReader {
  /** Whether `read` may ever look at this file. A change to any other file is taken to leave every scope as it is. */
  watches(path: string): boolean;
  /** The scopes that the files directly in `folder` declare for what lies below it. Most folders have none. */
  read(folder: string, project: Project): Promise<ConfigScope[]>;
}

/** What the nearest scopes make of a file. */
export type Collection =
  | { outcome: 'collected' | 'unknown'; scope: ConfigScope }
  | { outcome: 'excluded'; scope: ConfigScope; exclusion: Exclusion };

/** A file is excluded only if every scope leaves it out. Undefined if there is no scope. */
export function collect(scopes: ConfigScope[], path: string, project: Project): Collection | undefined {
  const results = scopes.flatMap(leavesOf).map((scope) => judge(scope, path, project));
  return results.sort((a, b) => rank(b, path) - rank(a, path))[0];
}

function leavesOf(scope: ConfigScope): ConfigScope[] {
  if (!scope.projects?.length) return [scope];
  return scope.projects.flatMap(leavesOf).map((leaf) => (scope.permissive ? { ...leaf, permissive: true } : leaf));
}

/** Among exclusions, the scope that came closest to collecting the file names the most telling line. */
function rank(result: Collection, path: string): number {
  const { scope } = result;
  if (result.outcome !== 'excluded') return (result.outcome === 'collected' ? 20 : 10) + Number(scope.globals === true);
  const byExclude = scope.exclude?.some((pattern) => result.exclusion.reason === describeMatch(pattern));
  return Number(isWithin(scope.base, path)) + 2 * Number(byExclude === true);
}

function judge(scope: ConfigScope, path: string, project: Project): Collection {
  let { permissive } = scope;
  const matches = (pattern: PathPattern) => {
    try {
      return matchesPattern(pattern, scope.base, path);
    } catch (error) {
      if (!(error instanceof UnreadableFile || error instanceof SyntaxError || error instanceof TypeError)) throw error;
      project.report(pattern.file, `line ${pattern.line}: ${error.message}`);
      permissive = true;
      return false;
    }
  };
  const exclusion = exclusionOf(scope, matches);
  if (!exclusion) return { outcome: 'collected', scope };
  return permissive ? { outcome: 'unknown', scope } : { outcome: 'excluded', scope, exclusion };
}

function exclusionOf(scope: ConfigScope, matches: (pattern: PathPattern) => boolean): Exclusion | undefined {
  for (const required of [scope.roots, scope.include]) {
    if (!required || required.some(matches)) continue;
    const { file, line } = required[0] ?? scope.origin;
    const values = [...new Set(required.map((pattern) => pattern.written ?? pattern.value))].join(', ');
    const reason = required[0] ? `${required[0].setting} (${values}) doesn't cover the file` : 'no file is selected';
    return { file, line, reason };
  }
  const match = scope.exclude?.find(matches);
  return match && { file: match.file, line: match.line, reason: describeMatch(match) };
}

function describeMatch(pattern: PathPattern): string {
  return `${pattern.setting} has ${pattern.written ?? pattern.value}`;
}

const compiled = new WeakMap<PathPattern, TextTest>();

function matchesPattern(pattern: PathPattern, base: string, path: string): boolean {
  const { kind, value, flags = '' } = pattern;
  if (kind === 'path') return isWithin(value, path);
  let test = compiled.get(pattern);
  if (!test) {
    const regex =
      kind === 'regex'
        ? new RegExp(value, flags.replace(/[gy]/g, ''))
        : picomatch.makeRe(value, { dot: true, nocase: flags.includes('i'), windows: false });
    test = pattern.bounded ? (text) => regex.test(text) : guardedTest(regex, pattern.written ?? value);
    compiled.set(pattern, test);
  }
  return test(kind === 'regex' ? `/${path}` : relativeTo(base, path));
}
