import { createContext, Script } from 'node:vm';
import { UnreadableFile } from '../model/errors.js';
import { limits } from '../model/limits.js';

/** Work was stopped wherever it stood: none of its `finally` blocks ran. */
export class OutOfTime extends UnreadableFile {}

const runner = new Script('work()');
let sandbox: object | undefined;

/** Stops synchronous work that takes too long, even inside a regex or WASM. A call costs about 0.1 ms. */
export function runWithin<T>(milliseconds: number, reason: string, work: () => T): T {
  sandbox ??= createContext();
  try {
    return runner.runInContext(Object.assign(sandbox, { work }), { timeout: milliseconds });
  } catch (cause) {
    const isLate = (cause as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
    throw isLate ? new OutOfTime(reason, { cause }) : cause;
  } finally {
    Object.assign(sandbox, { work: undefined });
  }
}

/** Runs work on one file's text. Running out of time or of stack makes the file unreadable. */
export function withinFileLimits<T>(work: () => T): T {
  const reason = `reading the file took more than ${limits.fileMilliseconds / 1000} seconds`;
  try {
    return runWithin(limits.fileMilliseconds, reason, work);
  } catch (error) {
    throw asUnreadable(error) ?? error;
  }
}

/** What it says of a file that the JavaScript engine ran into a limit of its own; undefined for any other error. */
export function asUnreadable(cause: unknown): UnreadableFile | undefined {
  if (cause instanceof UnreadableFile) return cause;
  if (!(cause instanceof Error)) return undefined;
  if (/call stack size|stack overflow$/i.test(cause.message)) return nestedTooDeeply(cause);
  const isTooLarge = /^Invalid (string|array) length|maximum size exceeded|expression too large$/.test(cause.message);
  return isTooLarge ? new UnreadableFile('the file expands to more than can be held', { cause }) : undefined;
}

export function nestedTooDeeply(cause?: Error): UnreadableFile {
  return new UnreadableFile('the file is nested too deeply', { cause });
}
