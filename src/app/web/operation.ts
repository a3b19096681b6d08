import type { Metrics } from '../metrics.js';
import type { Sql } from '../storage/database.js';
import { pathToRead, type Route } from './listen.js';

export function operationRoutes(database: Sql, { registry }: Metrics): Route {
  return async (request, response) => {
    const answer = (status: number, type: string, body: string) => {
      response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store' }).end(body);
      return true;
    };
    switch (pathToRead(request)) {
      case '/healthz':
        return database.query('SELECT 1').then(
          () => answer(200, 'text/plain', 'ok\n'),
          () => answer(503, 'text/plain', 'The database does not answer.\n'),
        );
      case '/metrics':
        return answer(200, registry.contentType, await registry.metrics());
      default:
        return false;
    }
  };
}
