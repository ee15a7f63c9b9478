import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SetupError } from '../db/setup-error.ts';
import type { Run } from './run.ts';

/** By method and path: `GET /healthz`, or `GET /jobs/*` for a whole folder. */
export type Routes = Record<string, (request: IncomingMessage, response: ServerResponse) => unknown>;

export function answerPlainly(
  response: ServerResponse,
  status: number,
  body: string,
  type = 'text/plain; charset=utf-8',
): void {
  response.writeHead(status, { 'content-type': type }).end(body);
}

/** Returns the port, which the system picks if PORT is 0. */
export async function serveHttp(routes: Routes, { config, log, lifetime }: Run): Promise<number> {
  const server = createServer(async (request, response) => {
    const name = `${request.method === 'HEAD' ? 'GET' : request.method} ${request.url?.split('?')[0]}`;
    const route = routes[name] ?? routes[name.replace(/^(\w+ \/[^/]+\/).*/, '$1*')];
    try {
      await (route ? route(request, response) : answerPlainly(response, 404, 'Not found\n'));
    } catch (error) {
      log.error({ error }, 'An HTTP request failed');
      if (!response.headersSent) answerPlainly(response, 500, 'Something went wrong\n');
    }
  });
  await once(server.listen(config.PORT, config.HOST), 'listening').catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`Could not listen on ${config.HOST}:${config.PORT} (${error.code}). Check HOST and PORT.`);
  });
  lifetime.onEnd(async () => {
    const closed = once(server.close(), 'close');
    // A request has three seconds to be acknowledged; a connection that stays longer is idle or stuck.
    const impatience = setTimeout(() => server.closeAllConnections(), 3_000);
    await closed;
    clearTimeout(impatience);
  });
  return (server.address() as AddressInfo).port;
}
