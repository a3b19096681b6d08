import type { Project } from '../languages/language.js';
import { foldersAbove, nameOf } from '../source/paths.js';
import { allowsVersion, type ManifestFormat, manifestsIn } from './manifest.js';
import { globTest } from './patterns.js';
import type { Collection } from './scope.js';

/** What is known of a file when a framework's matchers judge it. */
export interface Signals {
  path: string;
  text: string;
  imports: string[];
  /** What this framework's nearest config scope makes of the file. */
  collection?: Collection;
  project: Project;
}

export type Verdict = { confidence: number; evidence: string } | { veto: string };

export interface Matcher {
  signal: keyof typeof confidences;
  /** Undefined where the signal says nothing. */
  judge(signals: Signals): Verdict | undefined | Promise<Verdict | undefined>;
  /** For a matcher that reads other files: which ones, and what those directly in a folder tell it. */
  surroundings?: {
    watches(path: string): boolean;
    read(folder: string, project: Project): Promise<unknown>;
  };
}

export const confidences = { import: 95, config: 80, manifest: 60, content: 40, fileName: 20 };

/** A name also matches what lies below it: `org.junit` matches `org.junit.Test`, and `vitest` `vitest/suite`. */
export function matchImport(...modules: (string | RegExp)[]): Matcher {
  const isOurs = (imported: string) =>
    modules.some((module) =>
      typeof module === 'string'
        ? imported.startsWith(module) && /^$|^[./:\\]/.test(imported.slice(module.length))
        : module.test(imported),
    );
  return {
    signal: 'import',
    judge({ imports }) {
      const imported = imports.find(isOurs);
      return imported === undefined ? undefined : { confidence: confidences.import, evidence: `imports ${imported}` };
    },
  };
}

/** Judges by the framework's config scope. A scope that leaves the file out still says whose file it is. */
export function matchConfig(): Matcher {
  return {
    signal: 'config',
    judge({ collection }) {
      if (!collection) return undefined;
      const { file } = collection.scope.origin;
      const verdicts = {
        collected: { confidence: confidences.config, evidence: `${file} collects it` },
        unknown: { confidence: confidences.config - 10, evidence: `${file} may collect it` },
        excluded: { confidence: confidences.config - 30, evidence: `${file} governs it, but leaves it out` },
      };
      return verdicts[collection.outcome];
    },
  };
}

/** Looks in the manifests of the file's folder and those above. A nearer one counts for a little more. */
export function matchDependency(format: ManifestFormat, dependency: string | RegExp, minimumVersion?: string): Matcher {
  const isOurs = (name: string) => (typeof dependency === 'string' ? name === dependency : dependency.test(name));
  const read = (folder: string, project: Project) =>
    project.memo(`dependency ${format.name} ${dependency} ${minimumVersion} ${folder}`, async () => {
      for (const { file, dependencies } of await manifestsIn(folder, format, project)) {
        for (const [name, version] of dependencies.filter(([name]) => isOurs(name))) {
          if (!minimumVersion || (await allowsVersion(version, minimumVersion))) return `${file} depends on ${name}`;
        }
      }
      return undefined;
    });
  return {
    signal: 'manifest',
    surroundings: { watches: (path) => format.matches(nameOf(path)), read },
    async judge({ path, project }) {
      let passed = 0;
      for (const folder of foldersAbove(path)) {
        const evidence = await read(folder, project);
        if (evidence) return { confidence: confidences.manifest - Math.min(passed, 5), evidence };
        passed += (await manifestsIn(folder, format, project)).length;
      }
      return undefined;
    },
  };
}

/** `evidence` says what the pattern shows, such as "calls cy commands". */
export function matchContent(pattern: RegExp, evidence: string): Matcher {
  return {
    signal: 'content',
    judge: ({ text }) => (pattern.test(text) ? { confidence: confidences.content, evidence } : undefined),
  };
}

/** Globs over the path from the tree's root. */
export function matchFileName(...globs: string[]): Matcher {
  const tests = globs.map((glob) => ({ glob, test: globTest([glob]) }));
  return {
    signal: 'fileName',
    judge({ path }) {
      const match = tests.find(({ test }) => test(path));
      return match && { confidence: confidences.fileName, evidence: `its path matches ${match.glob}` };
    },
  };
}
