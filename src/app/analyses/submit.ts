import { createHash } from 'node:crypto';
import { type AnalysisRequest, type InstalledRepository, subjectOf } from './analysis.js';
import type { AnalysisRepository } from './analysis-repository.js';
import type { JobSink } from './ports.js';

export interface Intake {
  analyses: AnalysisRepository;
  jobs: JobSink;
}

/** Stores an analysis and its job. The same delivery always gives the same ids, so a repeat adds nothing. */
export async function submit(
  { analyses, jobs }: Intake,
  delivery: string,
  repository: InstalledRepository,
  request: AnalysisRequest,
): Promise<void> {
  const subject = `${repository.id} ${subjectOf(request)}`;
  const analysisId = await analyses.createAnalysisRecord({ id: uuidOf(`${delivery} ${subject}`), repository, request });
  // The lane is hashed because a finished job outlives its repository's data.
  await jobs.add({ analysisId, lane: uuidOf(subject), isBackground: request.kind === 'inventory' });
}

function uuidOf(text: string): string {
  const hex = createHash('sha256').update(text).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}
