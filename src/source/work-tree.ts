import { noSuchFile, readBlob } from './blobs.js';
import { diskAt } from './disk.js';
import { entryIn, filesBelow, firstGap, folderIn } from './listing.js';
import type { Objects } from './objects.js';
import type { SourceTree } from './tree.js';
import type { WorkStatus } from './work-status.js';

/** The files that git tracks or would add, listed when first asked for. */
export function workTree(root: string, status: () => Promise<WorkStatus>, objects: () => Promise<Objects>): SourceTree {
  const disk = diskAt(root);
  let reading: Promise<WorkStatus> | undefined;
  const current = () => {
    reading ??= status();
    return reading;
  };
  const files = async () => (await current()).files;

  return {
    commit: null,
    list: async (folder = '') => filesBelow(await files(), folder),
    folder: async (path) => folderIn(await files(), path),
    entry: async (path) => entryIn(await files(), path),
    async gapAt(path) {
      const { submodules } = await current();
      return firstGap(path, (place) => {
        if (submodules.has(place)) return 'submodule';
        return disk.isSymlink(place) ? 'symlink' : undefined;
      });
    },
    unlisted: async () =>
      (await current()).unreadableFolders.map((file) => ({
        file,
        reason: "the folder can't be read: permission denied",
      })),
    async prefetch(entries) {
      const all = await files();
      await (await objects()).prefetch(entries.flatMap(({ path }) => entryIn(all, path)?.blob ?? []));
    },
    async read({ path }) {
      const entry = entryIn(await files(), path);
      if (!entry) throw noSuchFile();
      // Results are cached by blob id, so an entry that has one must give that content even if the file changes now.
      return entry.blob ? readBlob(await objects(), entry.blob) : disk.read(path);
    },
  };
}
