import { rmSync } from 'node:fs';
import { bundle } from '../../scripts/build/bundle.js';
import { builtFolder } from './built.js';

export async function setup() {
  if (process.env.ROLLCALL_TEST_DIST) return;
  rmSync(builtFolder, { recursive: true, force: true });
  await bundle(builtFolder);
}
