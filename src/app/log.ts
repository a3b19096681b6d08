import type { Logger } from 'probot';
import type * as github from '../github/client.js';
import { visible } from '../report/plain.js';

/** For messages that quote a repository or the API: the pretty format would pass their controls to a terminal. */
export function textLog(log: Logger): github.Logger {
  return { info: (message) => log.info(visible(message)), warn: (message) => log.warn(visible(message)) };
}
