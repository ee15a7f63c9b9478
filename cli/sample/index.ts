import { sql } from 'kysely';
import { Session } from '../../adapters/console/session.ts';
import type { Engine } from '../../src/engine/engine.ts';
import { plainBlocks } from '../../src/engine/reply/plain.ts';
import { sampleDebts } from './debts.ts';
import { sampleExpenses } from './expenses.ts';
import { sampleHiring } from './hiring.ts';
import { sampleLeave } from './leave.ts';
import { samplePay } from './pay.ts';
import { SAMPLE_ADMIN, samplePeople } from './people.ts';
import { samplePlanning } from './planning.ts';
import { sampleReminders } from './reminders.ts';
import { sampleShifts } from './shifts.ts';

const NAME = 'Sample office';
const UNFINISHED = 'Sample office in the making';

/** The sample is made by typing, so it can hold nothing that a user could not have made. */
const script = (): string[] => [
  ...samplePeople,
  ...sampleLeave,
  ...sampleShifts,
  ...samplePay,
  ...sampleExpenses,
  ...sampleDebts,
  ...samplePlanning,
  ...sampleHiring,
  ...sampleReminders,
];

/** Opens the sample office, making it on first use. The engine's database must be the sample's own. */
export async function openSampleOffice(engine: Engine): Promise<Session> {
  const { kysely } = engine.database;
  const existing = await engine.offices.oldest();
  if (existing && existing.name !== UNFINISHED) return new Session(engine, existing, SAMPLE_ADMIN);
  if (existing) await sql`truncate offices cascade`.execute(kysely);

  const session = new Session(engine, await engine.offices.named(UNFINISHED), SAMPLE_ADMIN);
  for (const line of script()) {
    const { answer } = await session.say(line);
    if (answer.code) throw new Error(`The sample office refused ${line}: ${plainBlocks(answer.blocks)}`);
  }
  // Nobody has made these changes, so nobody should undo them by accident.
  await kysely.updateTable('activity').set({ undo_state: null }).execute();
  await kysely.updateTable('offices').set({ name: NAME }).execute();
  return Object.assign(session, {
    office: { ...session.office, name: NAME },
    speakerName: SAMPLE_ADMIN,
    speakerId: undefined,
  });
}
