import { expect, it, vi } from 'vitest';
import { scan } from '../../src/engine/scan.js';
import { temporaryFolder, writeFiles } from '../support/repository.js';

// Permissions don't hold for root, which tests may run as.
vi.mock('node:fs', async (original) => {
  const fs = await original<typeof import('node:fs')>();
  const readdirSync = (path, options) => {
    if (/locked.?$/.test(String(path))) throw Object.assign(new Error('denied'), { code: 'EACCES' });
    return fs.readdirSync(path, options);
  };
  return { ...fs, readdirSync };
});

const test = 'def test_opens():\n    assert opens()\n';

function folderOf(files) {
  const dir = temporaryFolder();
  writeFiles(dir, { 'test_door.py': test, ...files });
  return dir;
}

it("names a folder that can't be listed, unless it holds others' code", async () => {
  const { totals, problems } = await scan(folderOf({ 'a/locked/test_a.py': test, 'vendor/locked/test_b.py': test }));
  expect(totals.tests).toBe(1);
  expect(problems).toEqual([{ file: 'a/locked', reason: "the folder can't be read: permission denied" }]);
});

it("can't run if the folder itself can't be listed", async () => {
  await expect(scan(`${folderOf({ 'locked/test_a.py': test })}/locked`)).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringContaining('permission denied'),
  });
});

it('gets past a runaway pattern of .gitignore', async () => {
  const { files, problems } = await scan(
    folderOf({ 'a/.gitignore': `${'*a'.repeat(20)}*[b]\n`, [`a/${'a'.repeat(100)}`]: '' }),
  );
  expect(files.map(({ path }) => path)).toEqual(['test_door.py']);
  for (const { reason } of problems) expect(reason).toContain('.gitignore took too long');
});
