import { builtinFrameworks } from '../frameworks/builtin.js';
import { nuget } from '../frameworks/csharp/project-file.js';
import { packageJson } from '../frameworks/javascript/config/package-json.js';
import { buildFiles } from '../frameworks/jvm/build.js';
import type { Dependencies, ManifestFormat } from '../frameworks/manifest.js';
import { composer } from '../frameworks/php/phpunit.js';
import { pythonManifest } from '../frameworks/python/manifest.js';
import { gemfile } from '../frameworks/ruby/detection.js';
import { swiftPackage } from '../frameworks/swift/package.js';
import type { Language } from '../languages/language.js';

export const languages = new Map<string, Language>(
  builtinFrameworks.flatMap((framework) => framework.languages).map((language) => [language.name, language]),
);

export const languageNames = [...languages.keys()];

const goMod: ManifestFormat = {
  name: 'go.mod',
  matches: (name) => name === 'go.mod',
  dependencies: (text): Dependencies =>
    [...text.matchAll(/^(?:require)?[ \t]+(\S+)[ \t]+v(\S+)[ \t]*$/gm)].map(([, name = '', version = '']) => [
      name,
      version,
    ]),
};

type CargoDependencies = Record<string, string | { version?: string }>;

const cargoToml: ManifestFormat = {
  name: 'Cargo.toml',
  matches: (name) => name === 'Cargo.toml',
  async dependencies(text) {
    const manifest = (await import('smol-toml')).parse(text) as Record<string, CargoDependencies | undefined>;
    return Object.entries({ ...manifest.dependencies, ...manifest['dev-dependencies'] }).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : String(value.version ?? ''),
    ]);
  },
};

/** Where each language's projects declare their dependencies. C++ has no such place. */
export const manifestFormats: Record<string, ManifestFormat | undefined> = {
  javascript: packageJson,
  typescript: packageJson,
  python: pythonManifest,
  go: goMod,
  rust: cargoToml,
  java: buildFiles,
  kotlin: buildFiles,
  csharp: nuget,
  ruby: gemfile,
  php: composer,
  swift: swiftPackage,
};
