import { createHash } from 'node:crypto';
import { type Block, type Button, LIMITS, note, Refusal, type Scope } from '../../engine/index.ts';
import type { Entry } from './entries.ts';
import { isContact } from './kinds.ts';
import type { Options } from './options.ts';
import type { Plan } from './plan.ts';

/** The preview of a long list saves so many rows, and only checks the rest. */
export const ROWS_TRIED = 2_000;

const PIN = 'forecast';

/** Only a list that adds contacts and changes none: few rules bear on one, and no stored record can depend on it. */
export const mayForecast = ({ kind, table, references, newFields }: Plan, options: Options, { run }: Scope): boolean =>
  !run.isConfirmed &&
  table.rows.length > LIMITS.bulkRecords &&
  isContact(kind) &&
  !kind.transfer?.add &&
  references === undefined &&
  newFields.length === 0 &&
  options.existing !== 'update' &&
  options.check !== 'all';

/** Stands for what became of every row. */
const digestOfOutcomes = (entries: readonly Entry[]): number =>
  createHash('sha256')
    .update(entries.map(({ outcome }) => outcome).join())
    .digest()
    .readUIntBE(0, 6);

/** Keeps a preview's forecast for its confirmation, if it made one, and says so. */
export function keepForecast(entries: readonly Entry[], { run }: Scope): Block[] {
  if (!entries.some(({ isForecast }) => isForecast)) return [];
  run.markForecast();
  run.pin(PIN, [digestOfOutcomes(entries)]);
  return [
    note`Every row was read and checked for duplicates, and the first of them were tried out. If any turns out otherwise when you confirm, nothing is imported.`,
  ];
}

export function refuseUnlessAsForecast(entries: readonly Entry[], checkAll: Button, { run }: Scope): void {
  const [forecast] = (run.isConfirmed && run.pinned(PIN)) || [];
  if (forecast === undefined || forecast === digestOfOutcomes(entries)) return;
  throw new Refusal('conflict', 'Some rows would not go in as the preview said, so nothing was imported.', {
    buttons: [checkAll],
  });
}
