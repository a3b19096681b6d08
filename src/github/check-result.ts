import type { Conclusion, Level, Review } from '../model/review.js';
import { prose } from '../report/inline.js';
import { clip, count, formatNumber } from '../report/plain.js';
import { verdict } from '../report/wording.js';
import type { Annotation } from './annotations.js';
import { type BodyOptions, reviewBody } from './body.js';
import { githubLimits } from './limits.js';

/** What a completed check run says, within GitHub's limits. */
export interface CheckResult {
  conclusion: Conclusion | 'cancelled';
  title: string;
  summary: string;
  annotations: {
    path: string;
    start_line: number;
    end_line: number;
    annotation_level: Level;
    title: string;
    message: string;
  }[];
}

export function reviewResult(
  review: Review,
  annotations: Annotation[],
  options: Pick<BodyOptions, 'webUrl' | 'whenCut'>,
): CheckResult {
  const placed = annotations.flatMap(({ place, level, title, message }) =>
    place
      ? [{ path: place.file, start_line: place.line, end_line: place.line, annotation_level: level, title, message }]
      : [],
  );
  const kept = placed.slice(0, githubLimits.annotationsPerCheck);
  const notes =
    kept.length < placed.length
      ? [`Only the first ${formatNumber(kept.length)} of ${count(placed.length, 'annotation')} are shown.`]
      : [];
  return {
    conclusion: review.conclusion,
    title: `Tests: ${verdict(review)}`,
    summary: reviewBody(review, { ...options, notes, maxBytes: githubLimits.checkSummaryBytes }),
    annotations: kept,
  };
}

/** For a review that could not be made. `remedy` is trusted markdown. */
export function failureResult(cause: string, remedy: string): CheckResult {
  return {
    conclusion: 'failure',
    title: 'The tests could not be reviewed',
    summary: `Cause: ${prose(clip(cause, 2000))}\n\n${remedy}\n`,
    annotations: [],
  };
}
