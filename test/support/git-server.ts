import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { isolatedGitEnvironment } from './repository.js';

export interface GitServerOptions {
  /** Folders by name, such as `octo/shop`, which is served at `/octo/shop` and `/octo/shop.git`. */
  repositories?: Record<string, string>;
  /** The token to demand as Basic `x-access-token:TOKEN`, or a judge of the one that was sent. */
  token?: string | ((token: string | undefined, repository: string) => boolean);
}

export interface GitRequest {
  method: string;
  url: string;
  repository: string;
  token: string | undefined;
  status: number;
  /** The objects asked for; empty unless the request is for a pack. */
  wants: string[];
  filter: string | undefined;
  depth: number | undefined;
}

export interface GitHandler {
  (request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Whether a request is git's, for a server that also serves other things. */
  handles(request: IncomingMessage): boolean;
  add(name: string, dir: string): void;
  requests: GitRequest[];
  /** The requests that asked for objects. */
  fetches(): GitRequest[];
}

export interface GitServer extends Pick<GitHandler, 'add' | 'requests' | 'fetches'> {
  /** Without a trailing slash. */
  url: string;
  urlOf(name: string): string;
  close(): Promise<void>;
}

const route = /^\/([^?]+?)(?:\.git)?(\/info\/refs|\/git-upload-pack)(?:\?(.*))?$/;

/** Serves repositories read-only over smart HTTP, with filters and fetching by id allowed, as GitHub does. */
export function gitHandler(options: GitServerOptions = {}): GitHandler {
  const repositories = new Map(Object.entries(options.repositories ?? {}));
  const requests: GitRequest[] = [];
  const admits = (token: string | undefined, name: string) =>
    typeof options.token === 'function' ? options.token(token, name) : !options.token || token === options.token;

  async function handle(request: IncomingMessage, response: ServerResponse) {
    const { method = 'GET', url = '' } = request;
    const [, repository = '', path = '', query = ''] = route.exec(url) ?? [];
    const raw = await buffer(request);
    const body = request.headers['content-encoding'] === 'gzip' ? gunzipSync(raw) : raw;
    const token = tokenOf(request);
    const dir = repositories.get(repository);
    const status = statusOf(request, admits(token, repository), dir);
    requests.push({ method, url, repository, token, status, ...parseWants(body.toString('latin1')) });
    if (dir && status === 200) await runBackend(request, response, { dir, path, query, body });
    else response.writeHead(status, status === 401 ? { 'www-authenticate': 'Basic realm="git"' } : {}).end();
  }

  // A client that is killed leaves its request half read.
  const handler = (request: IncomingMessage, response: ServerResponse) =>
    handle(request, response).catch(() => void response.destroy());
  return Object.assign(handler, {
    handles: (request: IncomingMessage) => route.test(request.url ?? ''),
    add: (name: string, dir: string) => void repositories.set(name, dir),
    requests,
    fetches: () => requests.filter(({ wants }) => wants.length > 0),
  });
}

export async function startGitServer(options: GitServerOptions = {}): Promise<GitServer> {
  const handler = gitHandler(options);
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    urlOf: (name) => `${url}/${name}.git`,
    add: handler.add,
    requests: handler.requests,
    fetches: handler.fetches,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

function statusOf(request: IncomingMessage, admitted: boolean, dir: string | undefined): number {
  if ((request.headersDistinct.authorization?.length ?? 0) > 1) return 400;
  if (!admitted) return 401;
  return dir ? 200 : 404;
}

function tokenOf(request: IncomingMessage): string | undefined {
  const encoded = /^basic (.+)$/i.exec(request.headers.authorization ?? '')?.[1] ?? '';
  return /^x-access-token:(.*)$/.exec(Buffer.from(encoded, 'base64').toString())?.[1];
}

function parseWants(body: string): Pick<GitRequest, 'wants' | 'filter' | 'depth'> {
  const depth = /deepen (\d+?)(?:\n|00[0-9a-f]{2})/.exec(body)?.[1];
  return {
    wants: [...new Set(body.match(/(?<=want )(?:[0-9a-f]{64}|[0-9a-f]{40})/g))],
    filter: /filter (blob:none|tree:0)/.exec(body)?.[1],
    depth: depth ? Number(depth) : undefined,
  };
}

async function runBackend(
  request: IncomingMessage,
  response: ServerResponse,
  { dir, path, query, body }: { dir: string; path: string; query: string; body: Buffer },
) {
  const settings = ['-c', 'uploadpack.allowFilter=true', '-c', 'uploadpack.allowAnySHA1InWant=true'];
  const backend = spawn('git', [...settings, 'http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...isolatedGitEnvironment(),
      GIT_PROJECT_ROOT: existsSync(join(dir, '.git')) ? join(dir, '.git') : dir,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
      PATH_INFO: path,
      QUERY_STRING: query,
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      CONTENT_LENGTH: String(body.length),
    },
  });
  backend.stdin.on('error', () => {}).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const lines = output.toString('latin1', 0, end).split('\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')));
  response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(end + 4));
}
