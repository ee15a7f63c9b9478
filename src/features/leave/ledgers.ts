import { sql } from 'kysely';
import { isAnyOf } from '../../../db/conditions.ts';
import type { Db } from '../../../db/connect.ts';
import type { Row } from '../../../db/tables/index.ts';
import { together } from '../../../db/together.ts';
import type { OfficeScope } from '../../engine/index.ts';
import { ExtensionPoint, lockRule } from '../../engine/index.ts';
import { addDays } from '../../values/time/day-list.ts';
import type { Days } from '../../values/time/days.ts';
import type { Day } from '../../values/time/reading.ts';
import { byPerson } from '../people/index.ts';
import type { OfficeFacts, PersonFacts } from './calendars.ts';
import { calendarsIn, officeFactsSql, personFactsSql } from './calendars.ts';
import type { Credit, Ledger } from './model/ledger.ts';
import { inOrderOfAge, typesIn } from './model/policy.ts';

export const LEDGERS_AT_ONCE = 1_000;

export interface StoredLedger extends Ledger {
  id: number;
  name: string;
  requests: Row<'leave_requests'>[];
  adjustments: Row<'leave_adjustments'>[];
  /** The rows that its terms and its calendar were made from. */
  facts: { office: OfficeFacts; person: PersonFacts };
}

/** Time off that these people have earned by working. It adds to the allowance of the leave year that holds its day. */
export const earnedTimeOff = new ExtensionPoint<
  (personIds: readonly number[], scope: OfficeScope) => Promise<(Credit & { personId: number })[]>
>();

/** The office's and the locations' versions. */
export const loadPolicies = async (db: Db): Promise<Row<'leave_policies'>[]> =>
  inOrderOfAge(await db.selectFrom('leave_policies').selectAll().where('person_id', 'is', null).execute());

/** Every type of leave that anyone has. */
export const loadTypes = async (db: Db): Promise<string[]> =>
  typesIn(await db.selectFrom('leave_policies').select('type').groupBy('type').orderBy(sql`min(id)`).execute());

type Entries = Pick<StoredLedger, 'requests' | 'adjustments' | 'credits'>;

/** A joiner may be entered this many days late. */
const LATE_ENTRY_DAYS = 92;

/** What someone took before they were added is not on record, so what seems to be left of those years is not carried. */
function recordsBeginFor(
  { carries_earlier_years, started, added_on }: PersonFacts,
  { began }: OfficeFacts,
): Day | null {
  if (carries_earlier_years) return null;
  return started && addDays(started, LATE_ENTRY_DAYS) >= added_on ? began : added_on;
}

export function ledgersIn(office: OfficeFacts): (person: PersonFacts, entries: Entries) => StoredLedger {
  const calendarOf = calendarsIn(office);
  const shared = inOrderOfAge(office.policies);
  return (person, entries) => ({
    id: person.id,
    name: person.name,
    started: person.started,
    leaving: person.leaving,
    addedOn: person.added_on,
    recordsBegin: recordsBeginFor(person, office),
    policies: person.policies.length > 0 ? inOrderOfAge([...shared, ...person.policies]) : shared,
    calendar: calendarOf(person),
    facts: { office, person },
    ...entries,
  });
}

/** Ledgers that count days but give no balance: they hold only the requests that touch `days`, or all, and no more. */
export async function loadBookings(db: Db, personIds: readonly number[], days?: Days): Promise<StoredLedger[]> {
  const touchesDays = days ? sql`first_day <= ${days.to} and last_day >= ${days.from}` : sql`true`;
  const [requests, [office], persons] = await together(
    db,
    sql<
      Row<'leave_requests'>
    >`select * from leave_requests where ${isAnyOf('person_id', personIds)} and ${touchesDays} order by id`,
    officeFactsSql,
    personFactsSql(personIds),
  );
  const [requestsOf, ledgerOf] = [byPerson(requests), ledgersIn(office as OfficeFacts)];
  return persons.map((person) => ledgerOf(person, { requests: requestsOf(person.id), adjustments: [], credits: [] }));
}

export const loadBookingsOf = async (db: Db, personId: number, days?: Days): Promise<StoredLedger> =>
  (await loadBookings(db, [personId], days))[0] as StoredLedger;

export async function loadLedgers(scope: OfficeScope, personIds: readonly number[]): Promise<StoredLedger[]> {
  const { db } = scope;
  const adjustmentsOf = byPerson(
    await db.selectFrom('leave_adjustments').selectAll().where(isAnyOf('person_id', personIds)).orderBy('id').execute(),
  );
  const credits = [];
  for (const earned of earnedTimeOff.providers(scope)) credits.push(await earned(personIds, scope));
  const creditsOf = byPerson(credits.flat().map((credit) => ({ ...credit, person_id: credit.personId })));
  return (await loadBookings(db, personIds)).map((ledger) => ({
    ...ledger,
    adjustments: adjustmentsOf(ledger.id),
    credits: creditsOf(ledger.id),
  }));
}

export const loadLedger = async (scope: OfficeScope, personId: number): Promise<StoredLedger> =>
  (await loadLedgers(scope, [personId]))[0] as StoredLedger;

/** Any number of ledgers in the order of their ids, a thousand in memory at a time. */
export async function* eachLedger(scope: OfficeScope, personIds: readonly number[]): AsyncGenerator<StoredLedger> {
  for (let at = 0; at < personIds.length; at += LEDGERS_AT_ONCE)
    yield* await loadLedgers(scope, personIds.slice(at, at + LEDGERS_AT_ONCE));
}

/** Makes whatever checks an office's leave take turns. One lock serves a bulk change as well as a single request. */
export const lockLeave = (db: Db): Promise<void> => lockRule(db, 'leave');
