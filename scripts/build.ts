// Usage: tsx scripts/build.ts [--out DIR]
// Builds dist/ and the generated parts of the docs. With --out, only the runnable bundle, in DIR.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle } from './build/bundle.js';
import { writeCatalogueIndex } from './build/catalogue.js';
import { emitDeclarations } from './build/declarations.js';
import { generateDocs } from './build/docs.js';
import { writeNotices } from './build/notices.js';
import { writeSchemas } from './build/schemas.js';

const { values } = parseArgs({ options: { out: { type: 'string' } } });
const out = resolve(values.out ?? 'dist');

if (!values.out) rmSync(out, { recursive: true, force: true });
if (!values.out) writeCatalogueIndex();
const inputs = await bundle(out);
if (!values.out) {
  writeNotices(out, inputs);
  emitDeclarations(out);
  writeSchemas();
  await generateDocs();
}
