import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundle } from './bundle.js';

/** Builds the sources into a folder that goes at exit, inside the project so that node_modules is found. */
export async function temporaryCli(): Promise<string> {
  mkdirSync('.build-temporary', { recursive: true });
  const folder = mkdtempSync(resolve('.build-temporary', 'bundle-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  await bundle(folder);
  return join(folder, 'cli.js');
}
