import { expect, it, vi } from 'vitest';
import { ownCommentTest } from '../../src/action/identity.js';

const by = (login: string) => ({ id: 1, user: { login, type: 'Bot' } });
const failing = (status: number): any => ({ graphql: () => Promise.reject(Object.assign(new Error(), { status })) });

it.each(['helper', 'helper[bot]'])("knows an App's comments when GraphQL names it %s, asking once", async (login) => {
  const graphql = vi.fn(async () => ({ viewer: { login } }));
  const isOwn = ownCommentTest({ graphql } as any);
  expect([await isOwn(by('helper[bot]')), await isOwn(by('other[bot]'))]).toEqual([true, false]);
  expect(graphql).toHaveBeenCalledTimes(1);
});

it('disowns a comment when it may not ask, but not when asking again could help', async () => {
  expect(await ownCommentTest(failing(403))(by('helper[bot]'))).toBe(false);
  await expect(ownCommentTest(failing(502))(by('helper[bot]'))).rejects.toMatchObject({ status: 502 });
});
