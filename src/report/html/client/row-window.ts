import type { TreeNode } from './nodes.js';
import { rowHeight, rowOf } from './row.js';

/** How far beyond the viewport rows are drawn, in rem. */
const margin = 20;

/** Owns the elements of a long list's rows: only those in view and the selected one exist. */
export class RowWindow {
  readonly #viewport: HTMLElement;
  readonly #canvas: HTMLElement;
  #nodes: TreeNode[] = [];
  /** Each row's top in rem, and then the end of the last. */
  #tops = [0];
  #rootCount = 0;
  #drawn = new Map<TreeNode, HTMLElement>();

  constructor(viewport: HTMLElement, canvas: HTMLElement) {
    this.#viewport = viewport;
    this.#canvas = canvas;
  }

  setNodes(nodes: TreeNode[]): void {
    let top = 0;
    this.#nodes = nodes;
    this.#tops = [0];
    for (const { entry } of nodes) {
      top += rowHeight(entry);
      this.#tops.push(top);
    }
    this.#rootCount = nodes.findLast(({ parent }) => !parent)?.position ?? 0;
    this.#canvas.style.height = `${top}rem`;
    this.#canvas.replaceChildren();
    this.#drawn.clear();
  }

  draw(selected: number): void {
    const { top, height } = this.#view();
    const first = this.#indexAt(top - margin);
    const inView = Array.from({ length: this.#indexAt(top + height + margin) - first + 1 }, (_, i) => first + i);
    const drawn = new Map<TreeNode, HTMLElement>();
    for (const index of [...inView, selected].sort((a, b) => a - b)) {
      const node = this.#nodes[index];
      if (!node || drawn.has(node)) continue;
      const row = this.#drawn.get(node) ?? this.#create(node, index);
      row.setAttribute('aria-selected', `${index === selected}`);
      drawn.set(node, row);
    }
    this.#replaceRows(drawn);
  }

  /** Scrolls no more than it takes to show the row. */
  reveal(index: number): void {
    const { top, height } = this.#view();
    const [start = 0, end = 0] = this.#tops.slice(index, index + 2);
    this.#viewport.scrollTop = Math.min(start, Math.max(top, end - height)) * remPixels();
  }

  /** The row that is this many viewports away. */
  pagesFrom(index: number, pages: number): number {
    return this.#indexAt((this.#tops[index] ?? 0) + pages * this.#view().height);
  }

  nodeAt(target: EventTarget | null): TreeNode | undefined {
    return [...this.#drawn].find(([, row]) => target instanceof Node && row.contains(target))?.[0];
  }

  #create(node: TreeNode, index: number): HTMLElement {
    const row = rowOf(node, node.parent?.shownChildren ?? this.#rootCount);
    if (!node.entry.marks) row.setAttribute('aria-expanded', `${node.isOpen}`);
    row.style.top = `${this.#tops[index]}rem`;
    return row;
  }

  /** Rows that stay are left in place: moving one would end a touch on it, or have it read aloud again. */
  #replaceRows(drawn: Map<TreeNode, HTMLElement>): void {
    for (const [node, row] of this.#drawn) if (!drawn.has(node)) row.remove();
    let next: HTMLElement | null = null;
    for (const row of [...drawn.values()].reverse()) {
      if (!row.isConnected) this.#canvas.insertBefore(row, next);
      next = row;
    }
    this.#drawn = drawn;
  }

  #view(): { top: number; height: number } {
    const rem = remPixels();
    return { top: this.#viewport.scrollTop / rem, height: this.#viewport.clientHeight / rem };
  }

  #indexAt(offset: number): number {
    const below = this.#tops.findIndex((top) => top > offset);
    return Math.max(0, (below === -1 ? this.#nodes.length : below) - 1);
  }
}

function remPixels(): number {
  return Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
}
