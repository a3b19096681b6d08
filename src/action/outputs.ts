import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setOutput } from '@actions/core';
import { changeKinds, type Review } from '../model/review.js';

/** The review goes to a file outside the work tree: a job's outputs hold 1 MB at most. */
export async function setReviewOutputs(review: Review, tempFolder: string): Promise<void> {
  const report = join(await mkdtemp(join(tempFolder, 'rollcall-report-')), 'review.json');
  await writeFile(report, `${JSON.stringify(review, null, 2)}\n`);
  setOutput('conclusion', review.conclusion);
  setOutput('report', report);
  setCounts(review);
}

export function setSkippedOutputs(): void {
  setOutput('conclusion', 'skipped');
  setOutput('report', '');
  setCounts();
}

function setCounts(review?: Review): void {
  for (const kind of changeKinds) setOutput(kind, review?.totals[kind] ?? 0);
  setOutput('findings', review?.findings.length ?? 0);
  setOutput('problems', review?.problems.length ?? 0);
}
