import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { createCloneLimiter, ShuttingDown } from '../../src/app/analyses/clone-limiter.js';

function line(concurrency: number, length: number) {
  const limiter = createCloneLimiter(concurrency, () => {});
  const started: number[] = [];
  const finish: ((error?: Error) => void)[] = [];
  const controllers = Array.from({ length }, () => new AbortController());
  const results = controllers.map(({ signal }, i) => {
    const clone = () =>
      new Promise((resolve, reject) => {
        started.push(i);
        finish[i] = (error) => (error ? reject(error) : resolve('cloned'));
      });
    return limiter.run(signal, clone).catch((error) => error);
  });
  return { limiter, started, finish, controllers, results };
}

it('lets clones in by their order of arrival, as places come free', async () => {
  const { limiter, started, finish, results } = line(2, 5);
  await setImmediate();
  expect([started, limiter.counts()]).toEqual([[0, 1], { active: 2, waiting: 3 }]);
  finish[1](new Error('failed'));
  await setImmediate();
  expect(started).toEqual([0, 1, 2]);
  expect(await results[1]).toEqual(new Error('failed'));
});

it('lets a waiter go at once, but keeps the place of a running clone until it has ended', async () => {
  const { limiter, started, finish, controllers, results } = line(1, 3);
  await setImmediate();
  controllers[0].abort('deadline');
  controllers[1].abort('deadline');
  expect(await results[1]).toBe('deadline');
  expect([started, limiter.counts()]).toEqual([[0], { active: 1, waiting: 1 }]);
  finish[0]();
  await setImmediate();
  expect(started).toEqual([0, 2]);
});

it('turns waiters and newcomers away once it is closed', async () => {
  const { limiter, started, finish, results } = line(1, 2);
  await setImmediate();
  limiter.close();
  await expect(limiter.run(new AbortController().signal, async () => {})).rejects.toThrow(ShuttingDown);
  finish[0]();
  expect(await Promise.all(results)).toEqual(['cloned', new ShuttingDown()]);
  await setImmediate();
  expect(started).toEqual([0]);
});
