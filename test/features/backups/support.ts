import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Decrypter, Encrypter, generateX25519Identity, identityToRecipient } from 'age-encryption';
import { onTestFinished } from 'vitest';

/** A configuration with a new key and an empty folder. */
export async function withKeys() {
  const key = await generateX25519Identity();
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-copies-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return { backups: { recipients: [await identityToRecipient(key)], identities: [key], folder } };
}

/** A copy's text, as `age -d | gunzip` gives it. */
export async function opened(bytes, { backups }) {
  const decrypter = new Decrypter();
  decrypter.addIdentity(backups.identities[0]);
  return gunzipSync(await decrypter.decrypt(new Uint8Array(bytes))).toString();
}

export function sealed(text, { backups }) {
  const encrypter = new Encrypter();
  encrypter.addRecipient(backups.recipients[0]);
  return encrypter.encrypt(new Uint8Array(gzipSync(text)));
}

export function withFreshChecksum(text) {
  const body = text.replace(/.*\n$/, '');
  return `${body}${JSON.stringify({ sha256: createHash('sha256').update(body).digest('hex') })}\n`;
}
