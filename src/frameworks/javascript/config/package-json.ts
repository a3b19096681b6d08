import type { ManifestFormat } from '../../manifest.js';
import { get, stringIn } from './data.js';
import { jsonData } from './load.js';

const dependencyKeys = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export const packageJson: ManifestFormat = {
  name: 'package.json',
  matches: (name) => name === 'package.json',
  dependencies(text, name) {
    const manifest = jsonData(text, name);
    return dependencyKeys.flatMap((key) => {
      const group = get(manifest, key);
      return group?.kind === 'record'
        ? [...group.entries].map(([name, version]): [string, string] => [name, stringIn(version) ?? ''])
        : [];
    });
  },
};
