import { type GitHub, type Id, type Logger, requestOptions, withRetries } from '../../github/client.js';
import { classifyFault, describeError } from '../../github/faults.js';
import { count } from '../../report/plain.js';

interface Tries {
  /** The latest one's. */
  id: Id;
  total: number;
  isSettled: boolean;
}

type Caller = Pick<GitHub, 'client' | 'log' | 'signal'>;

/** GitHub keeps deliveries for three days, and GitHub Enterprise Server for seven. */
const windowMilliseconds = 7 * 24 * 3_600_000;
const mostTries = 6;
const mostPages = 500;
const overlapMilliseconds = 10 * 60_000;

/**
 * GitHub repeats no delivery by itself, so what came while the App was down has to be asked for.
 * The first call of this chore looks at all that GitHub keeps, and each later one at what is new.
 */
export function redeliveryChore(client: GitHub['client'], log: Logger): (signal: AbortSignal) => Promise<void> {
  let since = Date.now() - windowMilliseconds;
  return async (signal) => {
    const started = Date.now();
    await askAgain({ client, log, signal }, since);
    since = started - overlapMilliseconds;
  };
}

async function askAgain(app: Caller, since: number): Promise<void> {
  const { client, log, signal } = app;
  const failed = (await deliveriesSince(app, since)).filter(({ isSettled, total }) => !isSettled && total < mostTries);
  for (const { id } of failed.reverse()) {
    try {
      await withRetries(app, () =>
        client.request('POST /app/hook/deliveries/{delivery_id}/attempts', {
          // The route's type lags behind: these ids are past 2^53, and Octokit sends a bigint whole.
          delivery_id: id as number,
          request: requestOptions(signal),
        }),
      );
    } catch (error) {
      if (signal?.aborted || classifyFault(error).kind === 'rate-limit') throw error;
      log.warn(`Delivery ${id} could not be asked for again. ${describeError(error)}`);
    }
  }
  if (failed.length > 0)
    log.info(`Asked GitHub again for ${count(failed.length, 'failed delivery', 'failed deliveries')}.`);
}

/** Newest first. */
async function deliveriesSince(app: Caller, since: number): Promise<Tries[]> {
  const byGuid = new Map<string, Tries>();
  let cursor: string | undefined;
  for (let page = 0; page < mostPages; page++) {
    const { data, headers } = await withRetries(app, () =>
      app.client.request('GET /app/hook/deliveries', { per_page: 100, cursor, request: requestOptions(app.signal) }),
    );
    const recent = data.filter(({ delivered_at }) => Date.parse(delivered_at) >= since);
    for (const { id, guid, status_code } of recent) {
      const tries = byGuid.get(guid) ?? { id, total: 0, isSettled: false };
      // 202 is what Probot answers when it has stopped waiting for the delivery to be stored.
      byGuid.set(guid, { id: tries.id, total: tries.total + 1, isSettled: tries.isSettled || status_code === 200 });
    }
    const next = /<([^>]*)>;\s*rel="next"/.exec(headers.link ?? '')?.[1];
    cursor = new URLSearchParams(next?.split('?')[1]).get('cursor') ?? undefined;
    if (cursor === undefined || recent.length < data.length) break;
  }
  return [...byGuid.values()];
}
