import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { type CatalogueEntry, checksumOf } from '../../src/definitions/catalogue.js';
import { isYamlName } from '../../src/definitions/load.js';

const folder = 'catalogue';

export function catalogueIndex(): { frameworks: CatalogueEntry[] } {
  const files = readdirSync(folder).filter(isYamlName).sort();
  return {
    frameworks: files.map((file) => {
      const content = readFileSync(join(folder, file));
      const { name, description } = parse(content.toString());
      return { name, description, file, sha256: checksumOf(content) };
    }),
  };
}

export function writeCatalogueIndex(): void {
  writeFileSync(join(folder, 'index.json'), `${JSON.stringify(catalogueIndex(), null, 2)}\n`);
}
