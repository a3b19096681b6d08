/** What the page shows a colour for, and can be filtered by. */
export interface Marks {
  /** A test's status, or a change's kinds. */
  tags: string[];
  /** The levels of a change's findings. */
  levels?: string[];
  framework: string;
}

/** One row of the page's tree. The page gets them as a flat list, each after its parent. */
export interface Entry {
  kind: 'section' | 'folder' | 'file' | 'suite' | 'test';
  depth: number;
  label: string;
  /** Set on tests, and only on them. */
  marks?: Marks;
  line?: number;
  /** A few words beside the label. */
  aside?: string;
  /** A second line, below the label. */
  summary?: string;
  /** For the details pane, as term and description. */
  facts?: [string, string][];
}

/** The choices of one filter, in the order shown. */
export interface Facet {
  key: keyof Marks;
  legend: string;
  values: readonly string[];
}

export interface PageData {
  entries: Entry[];
  facets: Facet[];
  /** Whether files start open. */
  isUnfolded: boolean;
}
