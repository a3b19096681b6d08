import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { jest } from '../../src/runners/jest.js';
import { mocha } from '../../src/runners/mocha.js';
import { findPackage } from '../../src/runners/node-package.js';
import { playwright } from '../../src/runners/playwright.js';
import { withTempFolder } from '../../src/runners/process.js';
import { vitest } from '../../src/runners/vitest.js';

it.each([['cli.js'], [{ other: 'other.js', tool: 'cli.js' }]])("finds a workspace's package with bin %j", (bin) =>
  withTempFolder(async (dir) => {
    const folder = join(dir, 'node_modules', 'tool');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ version: '1.2.3', bin }));
    expect(findPackage(join(dir, 'packages', 'a'), 'tool')).toEqual({
      folder,
      version: 'tool 1.2.3',
      bin: join(folder, 'cli.js'),
    });
  }),
);

it.each([
  ['jest', jest],
  ['mocha', mocha],
  ['vitest', vitest],
  ['@playwright/test', playwright],
])('names %s when it is missing', (name, runner) =>
  withTempFolder(async (dir) => {
    await expect(runner.list(dir)).rejects.toMatchObject({
      code: 'runner-missing',
      message: expect.stringContaining(`npm install --save-dev ${name}`),
    });
  }),
);
