import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { claimDataFolder } from '../../src/app/data-folder.js';
import { temporaryFolder, writeFiles } from '../support/repository.js';

it.each([
  ['short', 'data'],
  ['too long for a socket', 'x'.repeat(150)],
])('is one process at a time, under a path that is %s', async (_, name) => {
  const folder = join(temporaryFolder(), name);
  const first = await claimDataFolder(folder, { exclusive: true });
  await expect(claimDataFolder(folder, { exclusive: true })).rejects.toThrow('Another process is using');
  await first.release();
  await (await claimDataFolder(folder, { exclusive: true })).release();
  expect(readdirSync(join(folder, 'run'))).toEqual([]);
});

it("is shared by workers, who remove only a dead one's files", async () => {
  const folder = temporaryFolder();
  const living = await claimDataFolder(folder, { exclusive: false });
  writeFiles(folder, { 'run/0123456789ab/clone-x/HEAD': '', 'run/notes.txt': '' });
  const newcomer = await claimDataFolder(folder, { exclusive: false });
  expect([living.scratch, join(folder, 'run/0123456789ab'), join(folder, 'run/notes.txt')].map(existsSync)).toEqual([
    true,
    false,
    true,
  ]);
  await Promise.all([living.release(), newcomer.release()]);
});

it('says what to set if it is no folder', async () => {
  const folder = temporaryFolder();
  writeFiles(folder, { data: '' });
  await expect(claimDataFolder(join(folder, 'data'), { exclusive: true })).rejects.toThrow('Set ROLLCALL_DATA_DIR');
});
