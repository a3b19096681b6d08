import { pathToFileURL } from 'node:url';
import { startFakeGitHub } from '../support/fake-github.js';
import { type Files, testRepository } from '../support/repository.js';

/** A test file. A title that starts with "!" is focused. */
export function spec(...titles: string[]): string {
  const tests = titles.map((title) => {
    const literal = JSON.stringify(title.replace(/^!/, ''));
    return `test${title.startsWith('!') ? '.only' : ''}(${literal}, () => { expect(run(${literal})).toBe(${literal}); });`;
  });
  return ["import { expect, test } from 'vitest';", ...tests, ''].join('\n');
}

/** A hosted repository with pull request 7 from a fork. `main` has gained a test since it branched. */
export async function shop(changes: Files, start: Files = { 'cart.test.js': spec('adds', 'refunds') }) {
  const fake = await startFakeGitHub();
  const origin = testRepository();
  const url = fake.host(origin.dir);
  const base = origin.commit(start);
  const tip = origin.commit({ 'later.test.js': spec('came later') });
  const pull = {
    number: 7,
    state: 'open',
    head: { sha: base, ref: 'topic', label: 'visitor:topic' },
    base: { sha: tip, ref: 'main' },
  };
  fake.pulls.push(pull);

  /** Adds a commit to the pull request, which no branch of this repository holds. */
  function push(files: Files): string {
    origin.git('checkout', '-q', '--detach', pull.head.sha);
    pull.head.sha = origin.commit(files);
    origin.git('update-ref', 'refs/pull/7/head', 'HEAD');
    origin.git('checkout', '-q', '--detach', 'main');
    origin.git('merge', '-q', '--no-edit', pull.head.sha);
    origin.git('update-ref', 'refs/pull/7/merge', 'HEAD');
    origin.git('checkout', '-q', 'main');
    return pull.head.sha;
  }

  /** What actions/checkout leaves with `persist-credentials: false`. */
  function checkout(ref = 'refs/pull/7/merge') {
    const clone = testRepository();
    clone.git('fetch', '-q', '--depth=1', pathToFileURL(origin.dir).href, `${ref}:refs/remotes/checked-out`);
    clone.git('checkout', '-q', '--detach', 'refs/remotes/checked-out');
    clone.git('remote', 'add', 'origin', url);
    return clone;
  }

  const head = push(changes);
  const repository = { default_branch: 'main' };
  const onPull = { event: 'pull_request', payload: { pull_request: pull, repository } };
  return { fake, origin, base, tip, head, repository, onPull, push, checkout };
}
