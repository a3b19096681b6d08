import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, mkdtemp, readdir, rm, symlink } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeError } from '../github/faults.js';
import { RollcallError } from '../model/errors.js';

// Each process has a folder under `run/`, and listens on a socket beside it. The system closes that socket
// however the process ends, so unlike a process id or a timestamp it can't mislead, between containers either.

export interface DataFolder {
  /** For this process's temporary files. It goes at the end, or after a crash at the next start. */
  scratch: string;
  release(): Promise<void>;
}

const longestSocketPath = 100;
const removal = { recursive: true, force: true, maxRetries: 3 };

/** With `exclusive`, refuses a folder that another living process uses. */
export async function claimDataFolder(folder: string, { exclusive }: { exclusive: boolean }): Promise<DataFolder> {
  const run = join(folder, 'run');
  const id = randomBytes(6).toString('hex');
  const server = createServer((socket) => socket.destroy()).unref();
  const release = async () => {
    server.close();
    await removeTraces(run, id);
  };
  try {
    await mkdir(run, { recursive: true, mode: 0o700 });
    await atSocket(run, id, (path) => once(server.listen(path), 'listening'));
    await mkdir(join(run, id));
  } catch (cause) {
    server.close();
    const message = `The data folder ${folder} can't be used: ${describeError(cause)}. Set ROLLCALL_DATA_DIR to one that can.`;
    throw new RollcallError('bad-input', message, { cause });
  }
  // Announcing comes before looking, so of two that start together at least one sees the other.
  if ((await sweep(run, id)) > 0 && exclusive) {
    await release();
    const remedy =
      'Stop it, set ROLLCALL_DATA_DIR to another folder, or share a PostgreSQL server through DATABASE_URL.';
    throw new RollcallError('bad-input', `Another process is using the data folder ${folder}. ${remedy}`);
  }
  return { scratch: join(run, id), release };
}

/** Removes what dead processes have left, and counts the others. */
async function sweep(run: string, ownId: string): Promise<number> {
  const ids = new Set((await readdir(run)).flatMap((entry) => /^[0-9a-f]{12}(?=$|\.sock$)/.exec(entry) ?? []));
  let living = 0;
  for (const id of ids) {
    if (id === ownId) continue;
    if (await atSocket(run, id, answers)) living++;
    else await removeTraces(run, id);
  }
  return living;
}

async function removeTraces(run: string, id: string): Promise<void> {
  await rm(join(run, id), removal);
  await rm(join(run, `${id}.sock`), removal);
}

function answers(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', ({ code }: NodeJS.ErrnoException) => resolve(code !== 'ECONNREFUSED' && code !== 'ENOENT'));
  });
}

async function atSocket<T>(run: string, id: string, use: (path: string) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') return use(`\\\\.\\pipe\\rollcall-${id}`);
  const name = `${id}.sock`;
  if (Buffer.byteLength(join(run, name)) <= longestSocketPath) return use(join(run, name));
  const detour = await mkdtemp(join(tmpdir(), 'rollcall-'));
  try {
    await symlink(run, join(detour, 'run'));
    return await use(join(detour, 'run', name));
  } finally {
    await rm(detour, removal);
  }
}
