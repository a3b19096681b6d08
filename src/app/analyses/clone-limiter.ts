import pLimit from 'p-limit';

export interface CloneLimiter {
  /** Runs `clone` when its turn comes, first in, first out. Rejects at once if `signal` aborts before that. */
  run<T>(signal: AbortSignal, clone: () => Promise<T>): Promise<T>;
  counts(): { active: number; waiting: number };
  /** Rejects all that wait, and all that come later, with `ShuttingDown`. Running clones go on. */
  close(): void;
}

export class ShuttingDown extends Error {
  override readonly name = 'ShuttingDown';
}

export function createCloneLimiter(concurrency: number, onWaited: (seconds: number) => void): CloneLimiter {
  const limit = pLimit(concurrency);
  const waiters = new Set<(reason: unknown) => void>();
  let isClosed = false;

  function run<T>(signal: AbortSignal, clone: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (isClosed) throw new ShuttingDown();
      signal.throwIfAborted();
      const since = performance.now();
      const leave = () => waiters.delete(reject) && reject(signal.reason);
      waiters.add(reject);
      signal.addEventListener('abort', leave, { once: true });
      limit(async () => {
        // From here on the clone answers to the signal itself, and keeps its place until it has cleaned up.
        signal.removeEventListener('abort', leave);
        if (!waiters.delete(reject)) return;
        onWaited((performance.now() - since) / 1000);
        resolve(await clone());
      }).catch(reject);
    });
  }

  return {
    run,
    counts: () => ({ active: limit.activeCount, waiting: waiters.size }),
    close() {
      isClosed = true;
      for (const reject of waiters) reject(new ShuttingDown());
      waiters.clear();
    },
  };
}
