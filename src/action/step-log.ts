import * as core from '@actions/core';
import type { Annotation } from '../github/annotations.js';
import type { Logger } from '../github/client.js';
import { githubLimits } from '../github/limits.js';
import type { Level } from '../model/review.js';
import { clip, inertLine, visible } from '../report/plain.js';

export interface StepLog extends Logger {
  /** Shows as many as the runner keeps, and returns how many it left out. */
  annotate(annotations: Annotation[]): number;
  fail(message: string): void;
}

const commands = { failure: core.error, warning: core.warning, notice: core.notice };

/** The runner drops a step's annotations past a few per level. Our own warnings count, so one log tallies both. */
export function createStepLog(): StepLog {
  const most = githubLimits.workflowAnnotationsPerLevel;
  // One error is kept for the line that fails the step.
  const room: Record<Level, number> = { failure: most - 1, warning: most, notice: most };
  const asMessage = (message: string) => clip(visible(message), githubLimits.annotationMessageBytes);
  const info = (message: string) => core.info(inertLine(visible(message)));
  return {
    info,
    warn: (message) => (room.warning-- > 0 ? core.warning(asMessage(message)) : info(message)),
    fail: (message) => core.setFailed(asMessage(message)),
    annotate(annotations) {
      const shown = annotations.filter(({ level }) => room[level]-- > 0);
      for (const { level, title, message, place } of shown) {
        commands[level](message, { title, file: place && visible(place.file), startLine: place?.line });
      }
      return annotations.length - shown.length;
    },
  };
}
