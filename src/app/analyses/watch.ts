import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '../../github/client.js';
import { describeError } from '../../github/faults.js';
import { count } from '../../report/plain.js';
import type { Analysis } from './analysis.js';
import { Setback, Superseded } from './setbacks.js';
import type { Services } from './step.js';
import { currentTarget, mayBeSuperseded } from './targets.js';

/** A signal that aborts at the deadline, or once the analysis has been superseded or deleted. */
export function watchOver(services: Services, { id }: Analysis, log: Logger): { signal: AbortSignal; end(): void } {
  const { analyses, installations, pacing } = services;
  const controller = new AbortController();
  const { signal } = controller;
  const deadline = setTimeout(
    () => controller.abort(overdue(pacing.deadlineMilliseconds)),
    pacing.deadlineMilliseconds,
  );
  let considered = 0;

  async function look(): Promise<void> {
    const [analysis, later] = await Promise.all([analyses.findAnalysis(id), analyses.laterRequests(id)]);
    if (!analysis) throw new Superseded();
    if (later.length > considered && mayBeSuperseded(analysis.request, later)) {
      await currentTarget(
        analyses,
        await installations.connect({ repository: analysis.repository, log, signal }),
        analysis,
      );
    }
    considered = later.length;
  }

  async function keepLooking(): Promise<void> {
    while (!signal.aborted) {
      try {
        await sleep(pacing.watchMilliseconds, undefined, { signal });
        await look();
      } catch (error) {
        if (error instanceof Superseded) controller.abort(error);
        else if (!signal.aborted)
          log.info(`Could not tell whether the analysis is still wanted. ${describeError(error)}`);
      }
    }
  }

  void keepLooking();
  return {
    signal,
    end() {
      clearTimeout(deadline);
      controller.abort();
    },
  };
}

function overdue(milliseconds: number): Setback {
  const limit = count(Math.ceil(milliseconds / 60_000), 'minute');
  return new Setback(`The analysis was stopped at its limit of ${limit}.`, { kind: 'permanent' });
}
