import { once } from 'node:events';
import { createServer, type Server as HttpServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { Server } from 'probot';
import { describeError } from '../../github/faults.js';
import { RollcallError } from '../../model/errors.js';
import type { Delivery } from './deliveries.js';

/** Answers a request and returns true, or leaves it to the next. */
export type Route = (request: IncomingMessage, response: ServerResponse) => Promise<boolean>;

type ServerOptions = NonNullable<ConstructorParameters<typeof Server>[0]>;
type Stop = () => Promise<void>;

const lingerMilliseconds = 1000;

export async function listenForWebhooks(
  options: ServerOptions,
  onDelivery: (delivery: Delivery) => Promise<void>,
  routes: Route[],
): Promise<Stop> {
  const server = new Server(options);
  await server.load(async (probot, { addHandler }) => {
    probot.onAny(({ id, name, payload }) => onDelivery({ id, name, payload }));
    for (const route of routes) addHandler(route);
    // Probot's set-up page registers the root as the webhook's address.
    const atRoot = await probot.getNodeMiddleware({ path: '/' });
    addHandler(async (request, response) => request.method === 'POST' && Boolean(await atRoot(request, response)));
  });
  const http = await server.start().catch(cannotListen);
  return () => closing(http, server.stop());
}

/** For a worker, which takes no deliveries. */
export async function listenForProbes({ host, port }: { host: string; port: number }, route: Route): Promise<Stop> {
  const http = createServer(async (request, response) => {
    const isAnswered = await route(request, response).catch(() => response.writeHead(500).end());
    if (!isAnswered) response.writeHead(404).end();
  });
  await once(http.listen(port, host), 'listening').catch(cannotListen);
  return () => closing(http, once(http.close(), 'close'));
}

/** A delivery that is cut off has not been acknowledged, so it will be asked for again. */
async function closing(http: HttpServer, closed: Promise<unknown>): Promise<void> {
  const timer = setTimeout(() => http.closeAllConnections(), lingerMilliseconds);
  await closed.finally(() => clearTimeout(timer));
}

function cannotListen(cause: unknown): never {
  throw new RollcallError('bad-input', `Can't listen on HOST and PORT: ${describeError(cause)}`, { cause });
}

/** The path of a GET or HEAD request. */
export function pathToRead({ method, url = '' }: IncomingMessage): string | undefined {
  return method === 'GET' || method === 'HEAD' ? url.split('?')[0] : undefined;
}
