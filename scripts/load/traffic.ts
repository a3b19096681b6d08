import { randomUUID } from 'node:crypto';
import type { FakeApp } from '../../test/support/fake-github-app.js';
import { commitTo, type Event, openPull, type Pull } from '../../test/support/fake-github-events.js';

const repositoryCount = 30;
const pullsEach = 3;
const filesEach = 40;
const testsEach = 25;

/** Repeatable, from 0 up to 1. */
export function seededRandom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

function testFile(file: number, tests: number): [string, string] {
  const test = (n: number) =>
    `it('prices item ${file}-${n}', () => {\n  expect(price(${file}, ${n})).toBe(${file * n});\n});\n`;
  return [
    `test/part-${file}.test.js`,
    `import { expect, it } from 'vitest';\n${Array.from({ length: tests }, (_, n) => test(n)).join('\n')}`,
  ];
}

/** The first `count` test files, each `removed` tests short. */
function testFiles(count: number, removed = 0) {
  return Object.fromEntries(Array.from({ length: count }, (_, file) => testFile(file, testsEach - removed)));
}

/** 90 pull requests, each opened and pushed to twice, and a repeat of one delivery in nine: 300 in all. */
export function prepareTraffic(github: FakeApp, random: () => number) {
  const repositories = Array.from({ length: repositoryCount }, (_, i) =>
    github.addRepository(`acme/shop-${i}`, testFiles(filesEach)),
  );
  const pulls: Pull[] = [];
  const steps: (() => Event)[][] = [];
  for (const repository of repositories) {
    for (let i = 0; i < pullsEach; i++) {
      const pull = openPull(github, repository, testFiles(3, 1));
      const later = [2, 3].map((removed) => commitTo(repository, pull.branch, testFiles(3, removed)).after);
      pulls.push(pull);
      steps.push([() => pull.event('opened'), ...later.map((head) => () => pull.moveTo(head))]);
    }
  }

  function* deliveries(): Generator<[Event, string]> {
    const sent: [Event, string][] = [];
    while (steps.length > 0) {
      const index = Math.floor(random() * steps.length);
      const delivery: [Event, string] = [steps[index].shift()(), randomUUID()];
      if (steps[index].length === 0) steps.splice(index, 1);
      sent.push(delivery);
      yield delivery;
      if (sent.length % 9 === 0) yield sent[Math.floor(random() * sent.length)];
    }
  }
  return { repositories, pulls, deliveries: deliveries() };
}

/** Makes a share of API calls answer 502. Half of those take effect all the same. */
export function failAtRandom(github: FakeApp, share: number, random: () => number): { failed: number } {
  const tally = { failed: 0 };
  for (const [route, handle] of Object.entries(github.routes)) {
    github.routes[route] = (call) => {
      if (random() >= share) return handle(call);
      tally.failed++;
      if (random() < 0.5) handle(call);
      return { status: 502, body: { message: 'Server Error' } };
    };
  }
  return tally;
}
