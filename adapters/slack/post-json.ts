import http from 'node:http';
import https from 'node:https';
import { CALL_TIMEOUT_MS } from '../../src/delivery/lease.ts';

interface Posted {
  ok: boolean;
  status: number;
  /** As much of the body as came. */
  text: string;
}

/** Every command is answered through this, and `fetch` would take several times the processor's time. */
export function postJson(url: string, body: unknown): Promise<Posted> {
  return new Promise((resolve, reject) => {
    const { request } = url.startsWith('https:') ? https : http;
    const call = request(url, { method: 'POST', headers: { 'content-type': 'application/json' } });
    const deadline = setTimeout(() => call.destroy(new Error('Slack did not answer in time')), CALL_TIMEOUT_MS);
    call.on('close', () => clearTimeout(deadline)).on('error', reject);
    call.on('response', (response) => {
      // Slack has given its verdict, so a body that is cut short must not pass for a failure to send.
      call.off('error', reject).on('error', () => {});
      const status = response.statusCode ?? 0;
      let text = '';
      response.setEncoding('utf8').on('data', (chunk: string) => {
        text += chunk;
      });
      response.on('close', () => resolve({ ok: status >= 200 && status < 300, status, text }));
    });
    call.end(JSON.stringify(body));
  });
}
