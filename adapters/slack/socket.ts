import { setTimeout as sleep } from 'node:timers/promises';
import { SocketModeReceiver } from '@slack/bolt';
import type { WebClientOptions } from '@slack/web-api';
import { z } from 'zod';
import { CALL_TIMEOUT_MS } from '../../src/delivery/lease.ts';
import { RateLimited } from '../../src/delivery/transport.ts';
import type { Log } from '../../src/engine/host/log.ts';
import { codeOf } from '../finding.ts';
import { persist } from '../post-now.ts';
import { sdkLogger } from './api.ts';

const FIRST_WAIT_SECONDS = 1;
const LONGEST_WAIT_SECONDS = 60;

const opening = z.object({ url: z.string().optional(), error: z.string().optional() });

interface Socket {
  receiver: SocketModeReceiver;
  start(): Promise<void>;
  stop(): Promise<void>;
}

type Fetch = NonNullable<WebClientOptions['fetch']>;

/** Fails in delivery's terms on an outage or a rate limit. A refused token is left to the SDK. */
const askOnce: Fetch = async (address, init) => {
  const response = await fetch(address, { ...init, signal: AbortSignal.timeout(CALL_TIMEOUT_MS) });
  if (response.status === 429) throw new RateLimited(Number(response.headers.get('retry-after')) || 1);
  if (response.status >= 500) throw new Error(`Slack answered with status ${response.status}`);
  return response;
};

/**
 * Socket Mode that never stays down. The SDK gives up for good if asking for a new socket fails once with a
 * refused token or on the network, so after the start that call is repeated, beneath the SDK, until it works.
 */
export function lastingSocket(appToken: string, apiUrl: string | undefined, log: Log): Socket {
  const stopping = new AbortController();
  let hasStarted = false;

  const askForSocket: Fetch = async (address, init) => {
    if (!hasStarted) return persist(() => askOnce(address, init));
    for (let tries = 0; !stopping.signal.aborted; tries++) {
      let seconds = Math.min(FIRST_WAIT_SECONDS * 2 ** tries, LONGEST_WAIT_SECONDS);
      let cause: string;
      try {
        const response = await fetch(address, { ...init, signal: AbortSignal.timeout(CALL_TIMEOUT_MS) });
        seconds = Math.max(seconds, Number(response.headers.get('retry-after')) || 0);
        const { url, error } = opening.parse(await response.json());
        if (url) return Response.json({ ok: true, url });
        cause = codeOf({ code: error });
      } catch (error) {
        cause = codeOf(error);
      }
      log.warn({ cause, seconds }, 'Could not connect to Slack again; it will keep trying');
      await sleep(seconds * 1000, undefined, { signal: stopping.signal }).catch(() => {});
    }
    // A stopped client drops this kind of failure quietly.
    return Response.json({ ok: false, error: 'service_unavailable' });
  };

  const receiver = new SocketModeReceiver({
    appToken,
    logger: sdkLogger(log),
    installerOptions: { clientOptions: { ...(apiUrl && { slackApiUrl: apiUrl }), fetch: askForSocket } },
  });
  return {
    receiver,
    async start() {
      await receiver.start();
      hasStarted = true;
    },
    async stop() {
      stopping.abort();
      await receiver.stop();
    },
  };
}
