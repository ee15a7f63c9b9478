import { createHash } from 'node:crypto';

/** Stands for a value without giving it away. */
export const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('base64url');
