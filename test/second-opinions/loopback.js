import assert from 'node:assert/strict';
import { Server } from 'node:http';

export const LOOPBACK = '127.0.0.1';

/**
 * discord-digital-twin calls `listen(0, callback)`, which binds every interface, and has no option for a host.
 * This supplies one. The function returned checks and lists where this process's HTTP servers really listen.
 */
export function keepToLoopback() {
  const servers = [];
  const { listen } = Server.prototype;
  Server.prototype.listen = function (port, ...rest) {
    servers.push(this);
    const namesNoHost = typeof port === 'number' && typeof rest[0] !== 'string';
    return listen.call(this, port, ...(namesNoHost ? [LOOPBACK] : []), ...rest);
  };
  return () =>
    servers.map((server) => {
      const { address, port } = server.address();
      assert.equal(address, LOOPBACK);
      return `${address}:${port}`;
    });
}
