import type { Logger } from '../../github/client.js';
import { describeError } from '../../github/faults.js';
import { count } from '../../report/plain.js';
import type { Analysis, AnalysisStatus } from './analysis.js';
import { closeCheck } from './checks.js';
import { ShuttingDown } from './clone-limiter.js';
import { NotInstalled } from './ports.js';
import { reviewChange } from './review-change.js';
import { Setback, Superseded, setbackOf } from './setbacks.js';
import type { Pacing, Services } from './step.js';
import { takeInventory } from './take-inventory.js';
import { watchOver } from './watch.js';

export interface Turn {
  analysis: Analysis;
  /** How many turns this analysis has had before. */
  repeats: number;
  log: Logger;
  /** Aborts when the worker has to give the job back. */
  signal: AbortSignal;
}

export type Outcome =
  { kind: Exclude<AnalysisStatus, 'pending'> | 'forgotten' } | { kind: 'postponed'; seconds: number };

const longestRetrySeconds = 3600;

/** Gives an analysis one turn. It may be cut off anywhere, so every step is safe to repeat. */
export async function runAnalysis(services: Services, turn: Turn): Promise<Outcome> {
  const { repository, status } = turn.analysis;
  try {
    const postponed = status === 'pending' ? await advance(services, turn) : undefined;
    return postponed ?? (await conclude(services, turn));
  } catch (error) {
    if (!(error instanceof NotInstalled)) throw error;
    await services.analyses.forgetRepositories(repository.installationId, [repository.id]);
    return { kind: 'forgotten' };
  }
}

/** Ends the analysis one way or another, unless it is to be tried again. */
async function advance(services: Services, turn: Turn): Promise<Outcome | undefined> {
  const { analyses, installations, pacing } = services;
  const { analysis, log } = turn;
  if (analysis.attempts >= pacing.attempts) {
    await analyses.recordFailure(
      analysis.id,
      `The App stopped ${count(analysis.attempts, 'time')} while working on this.`,
    );
    return undefined;
  }
  await analyses.countAttempt(analysis.id, 1);
  const watch = watchOver(services, analysis, log);
  const attempt = { repository: analysis.repository, log, signal: AbortSignal.any([turn.signal, watch.signal]) };
  try {
    const step = {
      services,
      analysis,
      attempt,
      github: await installations.connect(attempt),
      isRepeat: turn.repeats > 0,
    };
    await (analysis.request.kind === 'inventory' ? takeInventory(step) : reviewChange(step));
    return undefined;
  } catch (error) {
    return await recover(services, turn, watch.signal.aborted ? watch.signal.reason : error);
  } finally {
    watch.end();
  }
}

async function recover(
  { analyses, installations, pacing }: Services,
  turn: Turn,
  error: unknown,
): Promise<Outcome | undefined> {
  const { id, repository, attempts } = turn.analysis;
  if (error instanceof NotInstalled) throw error;
  if (error instanceof Superseded) {
    await analyses.recordSupersession(id);
    return undefined;
  }
  // An internal error, such as the database's, may name hosts that the repository's readers shouldn't see.
  const { fault, message } =
    setbackOf(error) ?? new Setback('The App failed. Its log has the cause.', { kind: 'passing' });
  if (turn.signal.aborted || error instanceof ShuttingDown || fault.kind === 'rate-limit') {
    await analyses.countAttempt(id, -1);
    return { kind: 'postponed', seconds: fault.kind === 'rate-limit' ? fault.waitMilliseconds / 1000 : 0 };
  }
  turn.log.warn(`The attempt failed. ${describeError(error)}`);
  installations.forgetTokens(repository);
  if (fault.kind === 'passing' && attempts + 1 < pacing.attempts) return backOff(pacing, attempts);
  await analyses.recordFailure(id, message);
  return undefined;
}

/** Sees to it that no check run is left in progress. The job lasts until GitHub has taken that. */
async function conclude({ analyses, installations, pacing }: Services, turn: Turn): Promise<Outcome> {
  const analysis = await analyses.findAnalysis(turn.analysis.id);
  if (!analysis) return { kind: 'forgotten' };
  const { status, head, repository } = analysis;
  if (status === 'pending') return backOff(pacing, turn.repeats);
  if (status === 'completed' || head === null) return { kind: status };
  try {
    await closeCheck(await installations.connect({ repository, log: turn.log, signal: turn.signal }), analysis, head);
  } catch (error) {
    if (turn.signal.aborted) return { kind: 'postponed', seconds: 0 };
    const fault = setbackOf(error)?.fault;
    if (!fault) throw error;
    turn.log.warn(`The check run could not be completed. ${describeError(error)}`);
    installations.forgetTokens(repository);
    if (fault.kind === 'rate-limit') return { kind: 'postponed', seconds: fault.waitMilliseconds / 1000 };
    if (fault.kind === 'passing') return backOff(pacing, turn.repeats);
  }
  return { kind: status };
}

/** With jitter, so that jobs that failed together don't return together. */
export function backOff({ firstRetrySeconds }: Pacing, earlierRetries: number): Outcome {
  const seconds = Math.min(firstRetrySeconds * 2 ** earlierRetries, longestRetrySeconds);
  return { kind: 'postponed', seconds: seconds * (1 + Math.random() / 4) };
}
