import { isWithin, relativeTo } from './paths.js';
import type { FileEntry, SourceTree } from './tree.js';

/** One folder of a tree, as a tree of its own. */
export function subtree(tree: SourceTree, root: string): SourceTree {
  if (root === '') return tree;
  const outerPath = (path: string) => (path === '' ? root : `${root}/${path}`);
  const outer = (entry: FileEntry) => ({ ...entry, path: outerPath(entry.path) });
  const inner = (entry: FileEntry) => ({ ...entry, path: entry.path.slice(root.length + 1) });
  return {
    commit: tree.commit,
    list: async (folder = '') => (await tree.list(outerPath(folder))).map(inner),
    folder: (path) => tree.folder(outerPath(path)),
    async entry(path) {
      const entry = await tree.entry(`${root}/${path}`);
      return entry && inner(entry);
    },
    async gapAt(path) {
      const gap = await tree.gapAt?.(outerPath(path));
      return gap && { ...gap, path: relativeTo(root, gap.path) };
    },
    async unlisted() {
      const all = (await tree.unlisted?.()) ?? [];
      return all
        .filter(({ file }) => isWithin(root, file))
        .map((each) => ({ ...each, file: relativeTo(root, each.file) }));
    },
    prefetch: (entries) => tree.prefetch(entries.map(outer)),
    read: (entry) => tree.read(outer(entry)),
  };
}
