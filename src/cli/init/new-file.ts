import { lstat, mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { RollcallError } from '../../model/errors.js';

/** What is at a path from the root, written with `/`. A symlink is itself, whether or not it leads anywhere. */
function lookAt(root: string, path: string) {
  return lstat(join(root, path)).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'ENOENT') return undefined;
    throw new RollcallError('bad-input', `${path} can't be looked at (${code}).`);
  });
}

/** Whether something has that name. It refuses a path that leads through anything but real folders. */
export async function isTaken(root: string, path: string): Promise<boolean> {
  const names = path.split('/');
  for (let length = 1; length < names.length; length++) {
    const folder = names.slice(0, length).join('/');
    const found = await lookAt(root, folder);
    if (!found) return false;
    if (!found.isDirectory()) {
      const what = found.isSymbolicLink() ? 'a symlink, which is not followed' : 'not a folder';
      throw new RollcallError('bad-input', `${folder} is ${what}. Make it a folder, and run init again.`);
    }
  }
  return (await lookAt(root, path)) !== undefined;
}

/** Fails if the name is taken, by a symlink too. */
export async function writeNewFile(root: string, path: string, text: string): Promise<void> {
  const target = join(root, path);
  try {
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, text, { flag: 'wx' });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new RollcallError('bad-input', `${path} can't be written (${code}).`, { cause: error });
  }
}
