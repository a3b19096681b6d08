import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { mocha } from '../../src/runners/mocha.js';
import { withTempFolder } from '../../src/runners/process.js';

it('refuses a version that would run the tests', () =>
  withTempFolder(async (dir) => {
    const folder = join(dir, 'node_modules', 'mocha');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ version: '8.4.0', bin: 'cli.js' }));
    await expect(mocha.list(dir)).rejects.toThrow("mocha 8.4.0 can't list tests without running them.");
  }));
