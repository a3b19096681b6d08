import type { Review } from '../model/review.js';
import { link } from '../report/inline.js';
import { reviewMarkdown } from '../report/markdown.js';
import type { Spot } from '../report/rows.js';

export interface BodyOptions {
  /** The repository's page. */
  webUrl: string;
  maxBytes: number;
  /** Trusted markdown to end with. */
  notes?: string[];
  /** Trusted markdown that says where a cut report's other rows are. */
  whenCut?: string;
}

/** The review as GitHub shows it, in a comment, a check run or a job summary. */
export function reviewBody(review: Review, { webUrl, maxBytes, notes = [], whenCut }: BodyOptions): string {
  const head = review.head ?? 'HEAD';
  const lineUrl = ({ file, line, side }: Spot) =>
    `${webUrl}/blob/${side === 'base' ? review.base : head}/${encodePath(file)}#L${line}`;
  const footer = `<sub>Rollcall, at ${link(`\`${head.slice(0, 7)}\``, `${webUrl}/commit/${head}`)}</sub>`;
  const ending = [...notes, footer].map((paragraph) => `\n${paragraph}\n`).join('');
  return reviewMarkdown(review, { link: lineUrl, maxBytes: maxBytes - Buffer.byteLength(ending), whenCut }) + ending;
}

function encodePath(path: string): string {
  // The round trip replaces lone surrogates, on which encodeURIComponent throws.
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
