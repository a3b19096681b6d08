import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { RollcallError } from '../model/errors.js';
import { CatFile } from './cat-file.js';
import { fetchObjects } from './fetch.js';
import type { Git } from './git.js';
import { commitOf, type Objects } from './objects.js';

/**
 * The objects of a partial clone. Asked for one that it lacks, cat-file fetches it alone, or dies if it may not.
 * So it runs in an empty repository that borrows the object folder: there a missing object is just missing.
 */
export async function partialObjects(git: Git, promisors: readonly string[], scratch: string): Promise<Objects> {
  const facts = await git.line([
    'rev-parse',
    '--show-object-format',
    '--path-format=absolute',
    '--git-path',
    'objects',
  ]);
  const [format = '', ...folder] = facts.split('\n');
  const view = await emptyRepository(scratch, format);
  const env = { GIT_DIR: view, GIT_OBJECT_DIRECTORY: folder.join('\n') };
  const reader = new CatFile(git, '--batch', env);
  const checker = new CatFile(git, '--batch-check', env);

  const lacking = async (ids: string[]) => {
    const found = await Promise.all(ids.map((id) => checker.get(id).catch(() => undefined)));
    return ids.filter((_, i) => !found[i]);
  };
  const obtain = inBatches(async (ids) => {
    let failure = '';
    for (const remote of process.env.GIT_NO_LAZY_FETCH === '1' ? [] : promisors) {
      const missing = await lacking(ids);
      if (missing.length === 0) break;
      const why = await fetchObjects(git, remote, missing);
      if (why === undefined) break;
      failure ||= ` (${why})`;
    }
    return failure;
  });

  return {
    commitOf: (rev) => commitOf(git, reader, rev, false),
    async read(id, maxBytes) {
      const failure = await obtain(id);
      const object = await reader.get(id, maxBytes);
      if (!object && git.requiresBlobs) throw new RollcallError('fetch-failed', `Could not fetch ${id}${failure}.`);
      return object ?? `it is missing from this partial clone and could not be fetched${failure}`;
    },
    async prefetch(ids) {
      await Promise.all(new Set(ids.map(obtain)));
    },
    close: () => rm(view, { recursive: true, force: true }),
  };
}

async function emptyRepository(parent: string, objectFormat: string): Promise<string> {
  const dir = await mkdtemp(join(parent, 'rollcall-objects-'));
  const config = `[core]\nrepositoryformatversion = 1\nbare = true\n[extensions]\nobjectformat = ${objectFormat}\n`;
  await Promise.all([
    mkdir(join(dir, 'refs')),
    writeFile(join(dir, 'HEAD'), 'ref: refs/heads/main\n'),
    writeFile(join(dir, 'config'), config),
  ]);
  return dir;
}

/** Handles each id once, together with all that come in the same tick or while the batch before is running. */
function inBatches<T>(handle: (ids: string[]) => Promise<T>): (id: string) => Promise<T> {
  const seen = new Map<string, Promise<T>>();
  let previous: Promise<unknown> | undefined;
  let open: { ids: string[]; done: Promise<T> } | undefined;
  const begin = () => {
    const ids: string[] = [];
    const done = Promise.allSettled([previous, setImmediate()]).then(() => {
      open = undefined;
      return handle(ids);
    });
    previous = done;
    return { ids, done };
  };
  return (id) => {
    const known = seen.get(id);
    if (known) return known;
    open ??= begin();
    open.ids.push(id);
    seen.set(id, open.done);
    return open.done;
  };
}
