import { once } from 'node:events';
import type { FakeApp, HostedRepository } from '../support/fake-github-app.js';

const test = (name: string) => `it('${name}', () => {\n  expect(${name}('${name}')).toBe(${name.length});\n});\n`;

/** A project whose one test file has these tests. */
export const cart = (...names: string[]) => ({
  'cart.test.js': `import { expect, it } from 'vitest';\n${names.map(test).join('')}`,
});

let shops = 0;

/** A repository with two tests, in an installation of its own. */
export function addShop(github: FakeApp, options = {}): HostedRepository {
  shops++;
  const files = { ...cart('total', 'refund'), 'README.md': `Shop ${shops}` };
  return github.addRepository(`org-${shops}/shop`, files, { installationId: shops, ...options });
}

/** Keeps git's requests for a repository waiting until they are released, or their sender dies. */
export function holdGit(github: FakeApp, { fullName }: HostedRepository) {
  let open: () => void;
  const released = new Promise<void>((resolve) => {
    open = resolve;
  });
  const hold = {
    waiting: 0,
    release() {
      github.interceptors.delete(interceptor);
      open();
    },
  };
  const interceptor = async (request, response) => {
    if (!request.url.startsWith(`/${fullName}/`)) return;
    hold.waiting++;
    await Promise.race([released, once(response, 'close')]);
    hold.waiting--;
  };
  github.interceptors.add(interceptor);
  return hold;
}

/** Answers the requests that `matches` picks with this status, until the returned function is called. */
export function refuse(github: FakeApp, matches: (line: string) => boolean, status: number, headers = {}) {
  const interceptor = (request, response) => {
    if (response.writableEnded || !matches(`${request.method} ${request.url}`)) return;
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end('{"message":"Refused"}');
  };
  github.interceptors.add(interceptor);
  return () => void github.interceptors.delete(interceptor);
}
