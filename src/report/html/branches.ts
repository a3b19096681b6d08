import type { Entry } from './entry.js';

export type Content = Omit<Entry, 'depth'>;

/** An entry while the tree is being put together. */
export interface Branch {
  content: Content;
  /** Groups are keyed by their kind and label, so that they can be found again. */
  children: Map<unknown, Branch>;
}

export function trunk(): Branch {
  return { content: { kind: 'section', label: '' }, children: new Map() };
}

/** The group of this kind and label under `parent`, which is made if there is none. */
export function groupIn(parent: Branch, content: Content): Branch {
  const key = `${content.kind}:${content.label}`;
  const group = parent.children.get(key) ?? { content, children: new Map() };
  parent.children.set(key, group);
  return group;
}

const childless: Branch['children'] = new Map();

export function addTest(parent: Branch, content: Omit<Content, 'kind'>): void {
  parent.children.set(content, { content: { kind: 'test', ...content }, children: childless });
}

/** What is below `root`, each entry after its parent. A folder that holds only a folder shares its row. */
export function entriesOf(root: Branch): Entry[] {
  const entries: Entry[] = [];
  const visit = ({ content, children }: Branch, depth: number, prefix = ''): void => {
    const label = prefix + content.label;
    const [only] = children.size === 1 ? children.values() : [];
    if (only?.content.kind === 'folder') {
      visit(only, depth, `${label}/`);
      return;
    }
    entries.push({ ...content, label, depth });
    for (const child of children.values()) visit(child, depth + 1);
  };
  for (const child of root.children.values()) visit(child, 0);
  return entries;
}
