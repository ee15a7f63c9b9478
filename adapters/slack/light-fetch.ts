import http from 'node:http';
import https from 'node:https';
import type { WebClientOptions } from '@slack/web-api';

type Fetch = NonNullable<WebClientOptions['fetch']>;

function responseOf(url: string, answer: http.IncomingMessage, body: Buffer): Awaited<ReturnType<Fetch>> {
  const { statusCode: status = 0, statusMessage: statusText = '', headers } = answer;
  return {
    ok: status >= 200 && status < 300,
    status,
    statusText,
    url,
    headers: {
      get: (name) => headers[name.toLowerCase()]?.toString() ?? null,
      entries: () => Object.entries(headers).map(([name, value]) => [name, String(value)]),
    },
    text: async () => body.toString(),
    json: async () => JSON.parse(body.toString()),
    arrayBuffer: async () => new Uint8Array(body).buffer,
  };
}

/**
 * As much of `fetch` as Slack's SDK uses, for a fraction of the processor's time. It follows no redirect, as the SDK
 * asks. An answer that is cut short fails: the SDK would read it as a final refusal.
 */
export const lightFetch: Fetch = (address, init = {}) => {
  const { method, headers, body, signal } = init;
  if (typeof body !== 'string') return fetch(address, init);
  const url = String(address);
  return new Promise((resolve, reject) => {
    const { request } = url.startsWith('https:') ? https : http;
    const call = request(url, { method, headers, signal }, (answer) => {
      const chunks: Buffer[] = [];
      answer.on('data', (chunk: Buffer) => chunks.push(chunk));
      answer.on('error', reject).on('end', () => resolve(responseOf(url, answer, Buffer.concat(chunks))));
    });
    call.on('error', reject).end(body);
  });
};
