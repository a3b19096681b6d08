import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { UnreadableFile } from '../../src/model/errors.js';
import { createRepository, type RepositoryOptions } from '../../src/source/repository.js';
import { startGitServer } from '../support/git-server.js';
import { repositoryAt, temporaryFolder, testRepository } from '../support/repository.js';
import { contentsOf, objectOf, opened, textOf } from './reading.js';

const token = 'ghs_right';

async function served() {
  const origin = testRepository();
  const first = origin.commit({ a: '1', 'd/b': '2', 'd/e/c': '3' });
  const second = origin.commit({ a: '4' });
  const server = await startGitServer({ token, repositories: { 'octo/shop': origin.dir } });
  onTestFinished(() => server.close());
  const url = server.urlOf('octo/shop');
  const clone = (...flags: string[]) => {
    const made = origin.clone(...flags);
    made.git('remote', 'set-url', 'origin', url);
    return made;
  };
  return { origin, first, second, server, url, clone, options: { credentials: { url: server.url, token } } };
}

async function created(url: string, options?: RepositoryOptions) {
  const dir = join(temporaryFolder(), 'new/clone');
  const repository = await createRepository(dir, url, options);
  onTestFinished(() => repository.close());
  return { repository, ...repositoryAt(dir) };
}

describe('a partial clone', () => {
  it('gets the blobs that are prefetched, or read together, in one request', async () => {
    const { first, second, server, url, options } = await served();
    const { repository, dir } = await created(url, options);
    await repository.fetch({ remote: 'origin', commits: [first, second], depth: 1, blobs: false });
    expect(server.fetches()).toMatchObject([{ depth: 1, filter: 'blob:none' }]);
    expect(await repository.changedPaths(first, second)).toEqual(['a']);

    const [base, head] = [repository.commitTree(first), repository.commitTree(second)];
    const [before, after] = await Promise.all([base.list(), head.list()]);
    await Promise.all([base.prefetch(before.slice(0, 1)), head.prefetch(after.slice(0, 1))]);
    expect([await textOf(base, 'a'), await textOf(head, 'a')]).toEqual(['1', '4']);
    expect(await contentsOf(head)).toEqual({ a: '4', 'd/b': '2', 'd/e/c': '3' });
    expect(server.fetches().map(({ wants }) => wants.length)).toEqual([2, 2, 2]);
    expect(readFileSync(join(dir, 'config'), 'utf8')).not.toMatch(/ghs_|extraheader/i);
  });

  it('uses the token for missing trees too', async () => {
    const { first, second, clone, options } = await served();
    const repository = await opened(clone('--bare', '--filter=tree:0').dir, options);
    expect(await contentsOf(repository.commitTree(first))).toEqual({ a: '1', 'd/b': '2', 'd/e/c': '3' });
    expect(await repository.changedPaths(first, second)).toEqual(['a']);
  });

  it('never fetches to tell whether it has a commit', async () => {
    const { origin, server, clone, options } = await served();
    const repository = await opened(clone('--bare', '--filter=blob:none').dir, options);
    const later = origin.commit();
    expect([await repository.has(later), await repository.has(`${later}~1`)]).toEqual([false, false]);
    expect(server.requests).toEqual([]);
  });

  it('asks once for blobs that it is refused, and reports each as unreadable', async () => {
    const { server, clone } = await served();
    const repository = await opened(clone('--bare', '--filter=blob:none').dir, {
      credentials: { url: server.url, token: 'ghs_wrong' },
    });
    const tree = repository.commitTree('HEAD');
    const entries = await tree.list();
    await tree.prefetch(entries);
    for (const entry of entries) await expect(tree.read(entry)).rejects.toThrow(UnreadableFile);
    expect(server.requests).toMatchObject([{ status: 401 }]);
  });

  it('gets the other blobs when the remote lacks one', async () => {
    const { origin, clone, options } = await served();
    const tree = (await opened(clone('--bare', '--filter=blob:none').dir, options)).commitTree('HEAD');
    rmSync(objectOf(origin, 'a'));
    await tree.prefetch(await tree.list());
    await expect(textOf(tree, 'a')).rejects.toThrow(/missing from this partial clone/);
    expect(await textOf(tree, 'd/b')).toBe('2');
  });
});

describe('fetch', () => {
  it.each([[[]], [['--mirror']]])('leaves a full clone %j full, and its branches alone', async (flags) => {
    const { origin, second, clone, options } = await served();
    const local = clone(...flags);
    const config = local.git('config', '--local', '--list');
    const third = origin.commit({ a: '5' });
    const repository = await opened(local.dir, options);
    await repository.fetch({ remote: 'origin', commits: ['main'], depth: 1, blobs: false });
    expect(await repository.resolve('origin/main')).toBe(third);
    expect(local.git('rev-parse', 'main', '--is-shallow-repository')).toBe(`${second}\nfalse`);
    expect(local.git('config', '--local', '--list')).toBe(config);
  });

  it("adds to a shallow checkout with its own token in place of the checkout's, and runs no hook", async () => {
    const { origin, first, second, server, clone, options } = await served();
    const local = clone('--depth=1');
    local.git('config', `http.${server.url}/.extraheader`, `AUTHORIZATION: basic ${btoa('x-access-token:old')}`);
    local.write({ '.git/hooks/reference-transaction': '#!/bin/sh\ntouch hook-ran' });
    chmodSync(join(local.dir, '.git/hooks/reference-transaction'), 0o755);
    const third = origin.commit({ a: '5' });
    origin.git('update-ref', 'refs/pull/1/head', third);

    const repository = await opened(local.dir, options);
    expect(await repository.has(first)).toBe(false);
    await Promise.all([
      repository.fetch({ remote: 'origin', commits: [first], depth: 1, blobs: false }),
      repository.fetch({ remote: 'origin', commits: ['refs/pull/1/head', 'main'], depth: 1 }),
    ]);
    expect(await repository.resolve('FETCH_HEAD')).toBe(third);
    expect(await textOf(repository.commitTree(first), 'a')).toBe('1');
    expect(local.git('rev-parse', 'HEAD')).toBe(second);
    expect(local.git('config', '--local', '--list')).not.toContain('promisor');
    expect(existsSync(join(local.dir, 'hook-ran'))).toBe(false);
  });

  it('deepens, and does not cut the history of a commit that is there', async () => {
    const { first, second, url } = await served();
    const { repository } = await created(url, { credentials: { url: url.replace(/\.git$/, ''), token } });
    await repository.fetch({ remote: url, commits: [second], depth: 1, blobs: false });
    await expect(repository.resolve(`${second}~1`)).rejects.toThrow(/shallow/);
    await repository.fetch({ remote: url, commits: [second], depth: 10, blobs: false });
    await repository.fetch({ remote: url, commits: [second], depth: 1, blobs: false });
    expect(await repository.resolve(`${second}~1`)).toBe(first);
    expect(await textOf(repository.commitTree(first), 'a')).toBe('1');
  });

  it('fails with the cause and without secrets', async () => {
    const { second, url, options } = await served();
    const { repository } = await created(url, options);
    const failure = (remote: string, commit: string) => repository.fetch({ remote, commits: [commit] }).catch((e) => e);
    expect(await failure('origin', '1'.repeat(40))).toMatchObject({
      code: 'fetch-failed',
      message: expect.stringContaining('not our ref'),
    });
    expect((await failure('origin', 'main:main')).message).toContain('neither a commit id nor a ref');
    expect(await failure('--version', second)).toMatchObject({ code: 'fetch-failed' });
    const { message } = await failure(url.replace('//', '//user:password@').replace('shop', token), second);
    expect(message).toContain('not found');
    expect(message).not.toMatch(/password|ghs_/);
  });

  it('sends the token only to its own server', async () => {
    const [{ options }, other] = [await served(), await served()];
    const { repository } = await created(other.url, options);
    await expect(repository.fetch({ remote: 'origin', commits: ['main'] })).rejects.toMatchObject({
      code: 'fetch-failed',
    });
    expect(other.server.requests).toMatchObject([{ token: undefined }]);
  });

  it('hangs up on a silent server when aborted', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const controller = new AbortController();
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/silent`;
    const { repository } = await created(url, { signal: controller.signal });
    const outcome = repository.fetch({ remote: 'origin', commits: ['main'] }).catch((error) => error);
    const [request] = await once(server, 'request');
    const hungUp = new Promise((resolve) => request.socket.on('close', resolve));
    controller.abort();
    expect(await outcome).toBe(controller.signal.reason);
    await hungUp;
  });
});
