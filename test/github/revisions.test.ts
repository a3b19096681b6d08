import { describe, expect, it, onTestFinished } from 'vitest';
import { pullRequestTarget, type Target } from '../../src/github/events.js';
import { fetchRevisions } from '../../src/github/revisions.js';
import { createRepository, openRepository } from '../../src/source/repository.js';
import { connectTo, startFakeGitHub } from '../support/fake-github.js';
import { type TestRepository, temporaryFolder, testRepository } from '../support/repository.js';

const lost = 'f'.repeat(40);
const pull = (head: string, sha: string, ref = 'main') =>
  pullRequestTarget({ number: 1, head: { sha: head }, base: { sha, ref } });

/** `topic` branched at `root`, and later merged `merged`. `main` has moved on since. */
function history() {
  const origin = testRepository();
  const root = origin.commit({ a: '1' });
  const merged = origin.commit({ a: '2' });
  const tip = origin.commit({ a: '3' });
  origin.git('checkout', '-qb', 'topic', root);
  const first = origin.commit({ b: '1' });
  origin.git('merge', '-q', '--no-edit', merged);
  const head = origin.commit({ b: '2' });
  origin.git('checkout', '-q', '--orphan', 'pages');
  const orphan = origin.commit({ c: '1' });
  return { origin, root, merged, tip, first, head, orphan };
}

async function setUp(origin: TestRepository, { cloneFlags = undefined as string[] | undefined, compare = true } = {}) {
  const fake = await startFakeGitHub();
  const url = fake.host(origin.dir);
  if (!compare) fake.inject({ route: /compare/, status: 403, times: 99 });
  const options = { credentials: { url, token: fake.token } };
  const clone = cloneFlags && origin.clone(...cloneFlags);
  clone?.git('remote', 'set-url', 'origin', url);
  const repository = await (clone
    ? openRepository(clone.dir, options)
    : createRepository(temporaryFolder(), url, options));
  onTestFinished(() => repository.close());
  const baseOf = async (target: Target) => {
    const { base, head } = await fetchRevisions(connectTo(fake), repository, target);
    expect([await repository.has(head), await repository.has(base ?? head)]).toEqual([true, true]);
    return base;
  };
  return { fake, clone, baseOf };
}

const { origin, root, merged, tip, first, head, orphan } = history();

describe.each([true, false])('with the compare API: %s', (compare) => {
  it.each([
    ['an empty repository', undefined],
    ['a depth-1 clone', ['--depth=1', '--branch=main']],
  ])('finds the true merge base in %s, though base.sha lags', async (_, cloneFlags) => {
    const { baseOf } = await setUp(origin, { cloneFlags, compare });
    expect(await baseOf(pull(head, root))).toBe(merged);
  });

  it('refuses a pull request with no common ancestor, and compares such a push with nothing', async () => {
    const { baseOf } = await setUp(origin, { compare });
    await expect(baseOf(pull(orphan, tip))).rejects.toMatchObject({ code: 'no-merge-base' });
    expect(await baseOf({ kind: 'push', head: orphan, bases: [{ branch: 'main' }] })).toBeNull();
  });
});

it('fetches no history when GitHub names the merge base', async () => {
  const { fake, baseOf } = await setUp(origin);
  await baseOf(pull(head, tip));
  expect(fake.git.fetches().map(({ wants, depth, filter }) => [wants.toSorted(), depth, filter])).toEqual([
    [[head], 1, 'blob:none'],
    [[merged, tip].sort(), 1, 'blob:none'],
  ]);
});

it('neither asks nor fetches in a full clone', async () => {
  const { fake, baseOf } = await setUp(origin, { cloneFlags: [] });
  expect(await baseOf(pull(head, root))).toBe(merged);
  expect([fake.calls, fake.git.fetches()]).toEqual([[], []]);
});

it('is not fooled by an older common ancestor that a shallow history reaches first', async () => {
  const deep = testRepository();
  const tree = deep.git('rev-parse', `${deep.commit({ a: '1' })}^{tree}`);
  const make = (message: string, ...parents: string[]) =>
    deep.git('commit-tree', tree, '-m', message, ...parents.flatMap((parent) => ['-p', parent]));
  const fork = make('fork', 'HEAD');
  let far = fork;
  for (let step = 0; step < 70; step++) far = make(`step ${step}`, far);
  const topic = make('topic', fork);
  deep.git('branch', 'trunk', make('merge', far, make('old side branch', 'HEAD')));
  const { baseOf } = await setUp(deep, { compare: false });
  expect(await baseOf(pull(topic, fork, 'trunk'))).toBe(fork);
});

it.each([
  ['a pull request whose branch is gone', pull(head, root, 'gone'), root],
  ['a pull request that is merged already', pull(merged, root), root],
  ['a push', { kind: 'push', head, bases: [{ commit: first }, { branch: 'main' }] }, first],
  ['a push whose old tip is lost', { kind: 'push', head: tip, bases: [{ commit: lost }, { parentOf: tip }] }, merged],
  ['a rewritten first commit', { kind: 'push', head: root, bases: [{ commit: lost }, { parentOf: root }] }, null],
  ['a first push', { kind: 'push', head: tip, bases: [] }, null],
] as [string, Target, string | null][])('finds the base of %s', async (_, target, base) => {
  expect(await (await setUp(origin)).baseOf(target)).toBe(base);
});

it('does not take a base that it could not fetch for an empty tree', async () => {
  const { baseOf } = await setUp(origin);
  await expect(baseOf({ kind: 'push', head, bases: [{ commit: lost }] })).rejects.toMatchObject({
    code: 'fetch-failed',
  });
});
