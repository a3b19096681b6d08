import type { Review } from '../model/review.js';
import { code, link, prose } from '../report/inline.js';
import { reviewMarkdown } from '../report/markdown.js';
import { clip } from '../report/plain.js';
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
  const ending = [...acceptanceNotes(review), ...notes, footer].map((paragraph) => `\n${paragraph}\n`).join('');
  return reviewMarkdown(review, { link: lineUrl, maxBytes: maxBytes - Buffer.byteLength(ending), whenCut }) + ending;
}

function acceptanceNotes({ acceptance }: Review): string[] {
  if (!acceptance) return [];
  const { accepted, refused, authorMayAccept } = acceptance;
  if (accepted) return [`✅ Accepted by ${code(accepted.by)}: ${prose(clip(accepted.reason, 1000))}`];
  const who = `someone with write access${authorMayAccept ? '' : ', other than the author,'}`;
  return [
    `If this is intended, ${who} can comment on the pull request: \`/rollcall accept ${acceptance.code} <reason>\``,
    ...(refused ? [`The acceptance by ${code(refused.by)} doesn't count: ${refused.why}.`] : []),
  ];
}

function encodePath(path: string): string {
  // The round trip replaces lone surrogates, on which encodeURIComponent throws.
  return Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
}
