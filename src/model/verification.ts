import type { Problem } from './test.js';

/** One start of a runner: its version, or why it gave no list. */
export type RunnerOutcome = { framework: string; cwd: string } & (
  | { version: string }
  | { error: { code: 'runner-missing' | 'runner-failed'; message: string } }
);

export interface Discrepancy {
  kind: 'missing' | 'extra' | 'wrong-cases' | 'missed-skip' | 'false-skip';
  file: string;
  /** Null where the runner tells none. */
  line: number | null;
  /** A plain-text line that starts with the place. */
  message: string;
}

/** How an inventory compares with what the project's own runners list. */
export interface Verification {
  schemaVersion: 1;
  runs: RunnerOutcome[];
  /** How many definitions both sides have. */
  matched: number;
  differences: Discrepancy[];
  /** The definitions that no runner was asked about, or could tell of, by framework. */
  unchecked: Record<string, number>;
  problems: Problem[];
}
