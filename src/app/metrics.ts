import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';

export type Metrics = ReturnType<typeof createMetrics>;

const slow = [0.1, 0.5, 1, 2.5, 5, 15, 60, 300, 900];

/** No label names a repository, since the route needs no password. */
export function createMetrics() {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const gauge = (name: string, help: string, read: () => Promise<Record<string, number>>) =>
    void new Gauge({
      name,
      help,
      registers,
      labelNames: ['state'],
      async collect() {
        for (const [state, value] of Object.entries(await read())) this.set({ state }, value);
      },
    });

  return {
    registry,
    watchQueue: (read: () => Promise<Record<string, number>>) =>
      gauge('rollcall_queue_jobs', 'Jobs in the queue, over all processes.', read),
    watchClones: (read: () => Record<string, number>) =>
      gauge('rollcall_clones', 'Clones in this process.', async () => read()),
    cloneWaitSeconds: new Histogram({
      name: 'rollcall_clone_wait_seconds',
      help: 'How long jobs waited for their turn to clone.',
      buckets: slow,
      registers,
    }),
    jobSeconds: new Histogram({
      name: 'rollcall_job_duration_seconds',
      help: "How long a job's attempts took.",
      labelNames: ['kind', 'outcome'],
      buckets: slow,
      registers,
    }),
    webhookSeconds: new Histogram({
      name: 'rollcall_webhook_duration_seconds',
      help: 'How long it took to store deliveries.',
      labelNames: ['outcome'],
      registers,
    }),
  };
}
