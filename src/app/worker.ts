import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'probot';
import { describeError } from '../github/faults.js';
import { subjectOf } from './analyses/analysis.js';
import { backOff, type Outcome, runAnalysis } from './analyses/run-analysis.js';
import type { Services } from './analyses/step.js';
import { textLog } from './log.js';
import type { Metrics } from './metrics.js';
import { type Claim, heartbeatSeconds, type Queue } from './storage/queue.js';

export interface WorkerOptions {
  services: Services;
  queue: Queue;
  metrics: Metrics;
  log: Logger;
  concurrency: number;
}

const pollMilliseconds = 500;

/** Owns the jobs that this process has claimed. */
export class Worker {
  readonly #options: WorkerOptions;
  readonly #running = new Map<Claim, { done: Promise<void>; giveBack(): void }>();
  readonly #polling: Promise<void>;
  #nap = new AbortController();
  #isDraining = false;

  constructor(options: WorkerOptions) {
    this.#options = options;
    this.#polling = this.#poll();
  }

  /** Looks for a job now, and not at the next poll. */
  wake(): void {
    this.#nap.abort();
  }

  /** Takes no more jobs, and gives back those that wait for a clone or that outlast the grace. */
  async drain(graceMilliseconds: number): Promise<void> {
    this.#isDraining = true;
    this.wake();
    this.#options.services.clones.close();
    await this.#polling;
    const timer = setTimeout(() => {
      for (const job of this.#running.values()) job.giveBack();
    }, graceMilliseconds);
    await Promise.all([...this.#running.values()].map(({ done }) => done));
    clearTimeout(timer);
  }

  async #poll(): Promise<void> {
    while (!this.#isDraining) {
      this.#nap = new AbortController();
      const claim = await this.#claim();
      if (claim) this.#start(claim);
      else await sleep(pollMilliseconds, undefined, { signal: this.#nap.signal }).catch(() => {});
    }
  }

  async #claim(): Promise<Claim | undefined> {
    const { queue, concurrency, log } = this.#options;
    if (this.#running.size >= concurrency) return undefined;
    // One inventory at a time: several would stand before a new pull request in the line for clones.
    const background = ![...this.#running.keys()].some(({ isBackground }) => isBackground);
    return queue
      .claim({ background })
      .catch((error: unknown) => void log.error(`The queue can't be read. ${describeError(error)}`));
  }

  #start(claim: Claim): void {
    const { queue } = this.#options;
    const log = this.#options.log.child({ analysis: claim.id });
    const complain = (error: unknown) => log.error(`The job's state could not be stored. ${describeError(error)}`);
    const lost = new AbortController();
    const beat = () => queue.keep(claim).then((isKept) => isKept || lost.abort(), complain);
    const heartbeat = setInterval(beat, (heartbeatSeconds * 1000) / 6);
    const done = this.#work(claim, log, lost.signal)
      .catch((error: unknown) => {
        complain(error);
        return backOff(this.#options.services.pacing, claim.retryCount);
      })
      .then((outcome) =>
        outcome.kind === 'postponed' ? queue.postpone(claim, outcome.seconds) : queue.complete(claim),
      )
      .catch(complain)
      .finally(() => {
        clearInterval(heartbeat);
        this.#running.delete(claim);
        this.wake();
      });
    this.#running.set(claim, { done, giveBack: () => lost.abort() });
  }

  async #work(claim: Claim, jobLog: Logger, signal: AbortSignal): Promise<Outcome> {
    const { services, metrics } = this.#options;
    const analysis = await services.analyses.findAnalysis(claim.id);
    if (!analysis) return { kind: 'forgotten' };
    const { repository, request } = analysis;
    const log = jobLog.child({ repository: `${repository.owner}/${repository.name}`, subject: subjectOf(request) });
    const stopTimer = metrics.jobSeconds.startTimer({ kind: request.kind });
    const outcome = await runAnalysis(services, { analysis, repeats: claim.retryCount, log: textLog(log), signal });
    const seconds = stopTimer({ outcome: outcome.kind });
    const retryInSeconds = outcome.kind === 'postponed' ? outcome.seconds : undefined;
    log.info({ outcome: outcome.kind, seconds, retryInSeconds }, `Job ${outcome.kind}`);
    return outcome;
  }
}
