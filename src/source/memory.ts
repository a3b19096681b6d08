import { UnreadableFile } from '../model/errors.js';
import { compareText, isWithin, relativeTo } from './paths.js';
import type { SourceTree } from './tree.js';

/** A tree made of the given paths and contents. */
export function memoryTree(contents: Record<string, string | Uint8Array>): SourceTree {
  const files = new Map(Object.entries(contents).sort(([a], [b]) => compareText(a, b)));
  const below = (folder: string) => [...files.keys()].filter((path) => path !== folder && isWithin(folder, path));
  return {
    commit: null,
    list: async (folder = '') => below(folder).map((path) => ({ path })),
    async folder(folder) {
      const inner = below(folder).map((path) => relativeTo(folder, path));
      const folders = inner.filter((path) => path.includes('/')).map((path) => path.slice(0, path.indexOf('/')));
      return { files: inner.filter((path) => !path.includes('/')), folders: [...new Set(folders)] };
    },
    entry: async (path) => (files.has(path) ? { path } : undefined),
    prefetch: async () => {},
    async read({ path }) {
      const content = files.get(path);
      if (content === undefined) throw new UnreadableFile('the file does not exist');
      return typeof content === 'string' ? Buffer.from(content) : content;
    },
  };
}
