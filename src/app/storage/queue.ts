import { PgBoss } from 'pg-boss';
import type { JobSink } from '../analyses/ports.js';
import type { Database } from './database.js';

/** A job in one worker's hands. */
export interface Claim {
  /** The analysis. */
  id: string;
  retryCount: number;
  isBackground: boolean;
}

export interface Queue extends JobSink {
  claim(options: { background: boolean }): Promise<Claim | undefined>;
  /** Must be called every `heartbeatSeconds` at least. False if the job has been given to another worker. */
  keep(claim: Claim): Promise<boolean>;
  complete(claim: Claim): Promise<void>;
  postpone(claim: Claim, seconds: number): Promise<void>;
  depth(): Promise<{ waiting: number; active: number }>;
  close(): Promise<void>;
}

export const heartbeatSeconds = 30;

const schema = 'rollcall_queue';
const name = 'analyses';
const day = 24 * 60 * 60;

const queueOptions = {
  heartbeatSeconds,
  // The analysis has its own deadline and counts its own attempts. These two are only the last resort.
  expireInSeconds: day / 2,
  retryLimit: 200,
  retryDelay: 2,
  // A finished job is what marks a delivery as seen, and GitHub Enterprise Server redelivers for seven days.
  deleteAfterSeconds: 8 * day,
};

export async function openQueue(database: Database, onError: (error: Error) => void): Promise<Queue> {
  const boss = new PgBoss({
    ...database.queueConnection,
    schema,
    schedule: false,
    registerInstance: false,
    superviseIntervalSeconds: 10,
    monitorIntervalSeconds: 10,
  });
  boss.on('error', onError);
  await boss.start();
  await boss.createQueue(name, { policy: 'singleton' });
  if (database.isExclusive) await releaseAll(boss, database);

  return {
    async add({ analysisId, lane, isBackground }) {
      await boss.send(name, null, {
        ...queueOptions,
        id: analysisId,
        singletonKey: lane,
        priority: isBackground ? 0 : 1,
      });
    },
    async claim({ background }) {
      const [job] = await boss.fetch(name, { includeMetadata: true, minPriority: background ? 0 : 1 });
      return job && { id: job.id, retryCount: job.retryCount, isBackground: job.priority === 0 };
    },
    keep: async (claim) => (await boss.touch(name, claim)).affected > 0,
    complete: async (claim) => void (await boss.complete(name, claim)),
    async postpone(claim, seconds) {
      const { affected } = await boss.fail(name, claim);
      if (affected > 0) await boss.update(name, undefined, { id: claim.id, startAfter: Number(seconds.toFixed(3)) });
    },
    async depth() {
      // pg-boss's own counts are only as fresh as its last round of monitoring.
      const [counts] = await database.query<{ waiting: number; active: number }>(
        `SELECT count(*) FILTER (WHERE state < 'active')::int AS waiting, count(*) FILTER (WHERE state = 'active')::int AS active
         FROM ${schema}.job WHERE name = $1 AND state <= 'active'`,
        [name],
      );
      return counts ?? { waiting: 0, active: 0 };
    },
    close: () => boss.stop(),
  };
}

/** Whoever held these jobs is dead, so there is no need to wait for their heartbeats to lapse. */
async function releaseAll(boss: PgBoss, database: Database): Promise<void> {
  const held = await database.query<{ id: string }>(
    `SELECT id FROM ${schema}.job WHERE name = $1 AND state = 'active'`,
    [name],
  );
  if (held.length > 0)
    await boss.fail(
      name,
      held.map(({ id }) => id),
    );
}
