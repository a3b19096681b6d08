import { createRequire } from 'node:module';
import { expect, it } from 'vitest';
import { targetOf } from '../../src/github/events.js';
import { connectTo, startFakeGitHub } from '../support/fake-github.js';

const [before, after, zero] = ['a', 'c', '0'].map((digit) => digit.repeat(40));
const repository = { default_branch: 'main' };
const target = async (event: string, payload: unknown) => targetOf(connectTo(await startFakeGitHub()), event, payload);

it.each([
  ['pull_request', ['pull-request']],
  ['merge_group', ['merge-group']],
  ['push', ['push', 'skip']],
  ['workflow_run', ['skip']],
])("reads GitHub's sample %s payloads", async (event, kinds) => {
  const { examples } = createRequire(import.meta.url)('@octokit/webhooks-examples').find(({ name }) => name === event);
  const github = connectTo(await startFakeGitHub());
  const targets = await Promise.all(examples.map((payload) => targetOf(github, event, payload)));
  expect([...new Set(targets.map(({ kind }) => kind))].sort()).toEqual(kinds);
});

it.each([
  ['a branch', { ref: 'refs/heads/topic' }, [{ commit: before }, { branch: 'main' }]],
  ['a new branch', { ref: 'refs/heads/topic', before: zero }, [{ branch: 'main' }]],
  ['a rewritten branch', { ref: 'refs/heads/topic', forced: true }, [{ branch: 'main' }, { commit: before }]],
  ['the default branch', { ref: 'refs/heads/main' }, [{ commit: before }, { parentOf: after }]],
  ['an empty repository', { ref: 'refs/heads/main', before: zero }, []],
])('chooses the bases for a push to %s', async (_, push, bases) => {
  expect(await target('push', { before, after, repository, ...push })).toEqual({ kind: 'push', head: after, bases });
});

it.each([
  ['push', { ref: 'refs/tags/v1', before: zero, after, repository }, 'changed no branch'],
  ['push', { ref: 'refs/heads/topic', before, after: zero, repository }, 'deleted'],
  ['schedule', {}, 'a schedule event names no change'],
  ['workflow_run', { workflow_run: { event: 'pull_request', head_sha: after }, repository }, 'no open pull request'],
])('skips %s %j', async (event, payload, reason) => {
  expect(await target(event, payload)).toEqual({ kind: 'skip', reason: expect.stringContaining(reason) });
});

it('names what is wrong with a payload', async () => {
  await expect(target('merge_group', { merge_group: { head_sha: '--all', base_sha: before } })).rejects.toThrow(
    'merge_group.head_sha: expected a commit id',
  );
});
