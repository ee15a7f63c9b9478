import { type RawBuilder, sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import type { Workspace } from '../in/request.ts';
import { Office, type OfficeFacts } from './office.ts';

/** Every transaction in an office shares this lock, so that `lockOfficeExclusively` can wait for them all. */
const OFFICE_LOCK = sql`hashtext('deskhand office')`;

async function enter(db: Db, officeId: RawBuilder<number> | number): Promise<Office | undefined> {
  const { rows } = await sql<OfficeFacts & { is_open: boolean }>`
    select facts.*, enter_office(id), pg_try_advisory_xact_lock_shared(${OFFICE_LOCK}, id) as is_open
    from (select ${officeId}::integer as office) as wanted, facts_of_office(office) as facts`.execute(db);
  const [facts] = rows;
  if (!facts || facts.is_open) return facts && new Office(facts);
  // The settings just read may be the very ones that are being replaced.
  await sql`select pg_advisory_xact_lock_shared(${OFFICE_LOCK}, ${facts.id})`.execute(db);
  return enter(db, facts.id);
}

/** Waits for every other transaction in this office to end, and holds new ones at the door until this one does. */
export async function lockOfficeExclusively(db: Db): Promise<void> {
  await sql`select pg_advisory_xact_lock(${OFFICE_LOCK}, current_office())`.execute(db);
}

/** Confines the rest of the transaction to this office, and reads its settings. */
export async function enterOffice(db: Db, officeId: number): Promise<Office> {
  const office = await enter(db, officeId);
  if (!office) throw new Error(`There is no office ${officeId}`);
  return office;
}

export async function createOffice(db: Db, name: string, now: Date): Promise<number> {
  const { id } = await db
    .insertInto('offices')
    .values({ name, created_at: now })
    .returning('id')
    .executeTakeFirstOrThrow();
  return id;
}

/** Enters a workspace's office, which is created when the workspace is first heard from. */
export async function enterWorkspace(
  db: Db,
  { platform, id, name }: Workspace,
  now: Date,
): Promise<{ office: Office; isNew: boolean }> {
  const linked = sql<number>`(select office_id from workspaces where platform = ${platform} and external_id = ${id})`;
  const known = await enter(db, linked);
  if (known) return { office: known, isNew: false };

  await sql`select pg_advisory_xact_lock(hashtext(${`${platform} ${id}`}))`.execute(db);
  const justMade = await enter(db, linked);
  if (justMade) return { office: justMade, isNew: false };

  const officeId = await createOffice(db, name, now);
  await db.insertInto('workspaces').values({ platform, external_id: id, office_id: officeId }).execute();
  return { office: await enterOffice(db, officeId), isNew: true };
}

/**
 * Makes transactions in this office that check the same rule take turns, until they commit. Take it
 * before reading what the rule is about.
 */
export async function lockRule(db: Db, rule: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(current_office(), hashtext(${rule}))`.execute(db);
}

/** Holds off `lockRule` for this rule until the commit, beside any others who do the same. */
export async function shareRule(db: Db, rule: string): Promise<void> {
  await sql`select pg_advisory_xact_lock_shared(current_office(), hashtext(${rule}))`.execute(db);
}
