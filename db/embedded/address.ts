import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';

export const SUPERUSER = 'deskhand';
const LONGEST_SOCKET_FOLDER = 88; // A socket's whole path has about 100 bytes.

/** Where the embedded server listens: a socket in a private folder or, failing that, a loopback port. */
export interface Address {
  socketFolder?: string;
  port: number;
  password: string;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** The port and password are kept with the data, so that every process finds the same server. */
export async function addressOf(dataFolder: string): Promise<Address> {
  const file = join(dataFolder, 'address.json');
  if (!existsSync(file)) {
    const fresh = { port: await freePort(), password: randomBytes(24).toString('hex') };
    await writeFile(file, JSON.stringify(fresh), { mode: 0o600, flush: true });
  }
  const stored: Address = JSON.parse(await readFile(file, 'utf8'));
  const socketFolder = join(dataFolder, 'socket');
  const fits = process.platform !== 'win32' && Buffer.byteLength(socketFolder) <= LONGEST_SOCKET_FOLDER;
  return fits ? { ...stored, socketFolder } : stored;
}

export function urlOf({ socketFolder, port, password }: Address, database: string): string {
  const host = socketFolder ? encodeURIComponent(socketFolder) : '127.0.0.1';
  return `postgres://${SUPERUSER}:${password}@${host}:${port}/${database}`;
}
