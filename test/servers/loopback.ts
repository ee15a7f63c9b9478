import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { WebSocketServer } from 'ws';

/**
 * What both test servers share: an HTTP and WebSocket server on loopback, a record of the calls and
 * of every broken rule, and injected faults.
 */
export class LoopbackServer {
  /** What the real platform would have refused. A test ends by expecting none. */
  violations = [];
  calls = [];
  /** Tests that are not about speed lengthen it. */
  acknowledgeWithinMs = ACKNOWLEDGE_WITHIN_MS;
  sockets = new Set();
  #faults = [];
  #http = createServer((request, response) => this.#serve(request, response));

  async listen() {
    new WebSocketServer({ server: this.#http }).on('connection', (socket) => {
      socket.on('error', () => {}).on('close', () => this.sockets.delete(socket));
      this.onSocket(socket);
    });
    await once(this.#http.listen(0, '127.0.0.1'), 'listening');
    this.url = `http://127.0.0.1:${this.#http.address().port}`;
    this.socketUrl = this.url.replace('http', 'ws');
    return this;
  }

  /** An address of this server whose calls are recorded as this caller's. */
  urlFor(caller) {
    return `${this.url}/as/${caller}`;
  }

  close() {
    for (const socket of this.sockets) socket.terminate();
    this.#http.closeAllConnections();
    this.#http.close();
  }

  /**
   * Makes the next calls that match fail. `how` is 429, 500, 'drop', 'cut', 'hang', `{ status, body }`, `{ lateByMs }`, or a
   * promise that holds the answer back until it resolves. With `accepted`, the call takes effect first.
   * Resolves when the last of them has struck.
   */
  fail(pattern, how, { times = 1, accepted = false, retryAfter = 1, when = () => true } = {}) {
    return new Promise((struck) => this.#faults.push({ pattern, how, times, accepted, retryAfter, when, struck }));
  }

  /** The bot's messages, as readers get them. */
  seen(wanted = () => true) {
    return this.messages.filter(wanted).map((message) => this.asRead(message));
  }

  heal() {
    this.#faults = [];
  }

  violate(rule) {
    this.violations.push(rule);
  }

  async #serve(request, response) {
    const [, caller, path] = request.url.match(/^(?:\/as\/(\w+))?(.*)/);
    const url = new URL(path, this.url);
    const raw = await buffer(request).catch(() => undefined);
    if (!raw) return;
    const name = `${request.method} ${decodeURIComponent(url.pathname)}`;
    const call = {
      name,
      caller,
      url,
      headers: request.headers,
      at: performance.now(),
      ...(await this.parse(raw, request.headers)),
    };
    this.calls.push(call);

    const fault = this.#faults.find((each) => each.times > 0 && each.pattern.test(name) && each.when(call));
    let result = !fault || fault.accepted ? await this.answer(call) : undefined;
    if (fault) {
      call.fault = { how: fault.how, accepted: fault.accepted };
      if (--fault.times === 0) fault.struck(call);
      if (fault.how === 'hang') return;
      if (fault.how === 'drop') return request.socket.destroy();
      if (fault.how === 'cut') return response.writeHead(200).write('{"ok":tr', () => request.socket.destroy());
      const held = fault.how.lateByMs ? sleep(fault.how.lateByMs) : fault.how;
      if (held instanceof Promise) result = await held.then(() => result ?? this.answer(call));
      else if (fault.how === 429) result = this.rateLimited(fault.retryAfter);
      else if (fault.how.body) result = fault.how;
      else result = { status: fault.how, body: { message: 'Server error' } };
    }
    const { status = 200, body, headers } = result;
    const isBytes = Buffer.isBuffer(body) || body === undefined;
    response.writeHead(status, { ...(!isBytes && { 'content-type': 'application/json' }), ...headers });
    response.end(isBytes ? body : JSON.stringify(body));
  }

  /** JSON, a form, or a multipart body with its files. */
  async parse(raw, headers) {
    const type = headers['content-type'] ?? '';
    if (type.includes('json')) return { body: JSON.parse(raw.toString() || '{}'), files: [] };
    if (!/form/.test(type)) return { body: {}, files: raw.length > 0 ? [{ content: raw }] : [] };
    const [body, files] = [{}, []];
    for (const [key, value] of await new Response(raw, { headers: { 'content-type': type } }).formData()) {
      if (typeof value === 'string') body[key] = value;
      else files.push({ name: value.name, content: Buffer.from(await value.arrayBuffer()) });
    }
    return { body: body.payload_json ? JSON.parse(body.payload_json) : body, files };
  }
}

export const ACKNOWLEDGE_WITHIN_MS = 3_000;
