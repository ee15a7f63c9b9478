import { sql } from 'kysely';
import { Actor, type ActorFacts } from '../access/actor.ts';
import type { Visitor } from '../identity/identify.ts';
import { readyNewOffice } from '../identity/new-office.ts';
import type { Visit } from '../identity/visit.ts';
import type { Request } from '../in/request.ts';
import { enterWorkspace } from '../office/enter.ts';
import { Office, type OfficeFacts } from '../office/office.ts';
import type { BaseScope, OfficeScope } from './scope.ts';

export interface Entry {
  scope: OfficeScope;
  /** Absent if the speaker's account is new here, or was not asked about. */
  visitor?: Visitor;
}

interface Entered {
  changeId?: number;
  office: OfficeFacts;
  visit: Visit | null;
  actor: ActorFacts | null;
}

async function enterCommand({ db, now }: BaseScope, request: Request, isVisit: boolean): Promise<Entered | undefined> {
  const { place, speaker, eventId } = request;
  const [office, host, workspace] = 'officeId' in place ? [place.officeId] : [undefined, place.platform, place.id];
  const { rows } = await sql<{ entered: Entered | null }>`
    select enter_command(${office}, ${host}, ${workspace}, ${speaker.platform}, ${isVisit ? speaker.id : null},
      ${eventId ? `${speaker.platform} ${eventId}` : null}, ${now}) as entered`.execute(db);
  return rows[0]?.entered ?? undefined;
}

/**
 * Enters the request's office, records its event and files what follows under it. A workspace's office is created
 * when the workspace is first heard from. Undefined if the event is a repeat.
 */
export async function enter(base: BaseScope, request: Request, { isVisit = true } = {}): Promise<Entry | undefined> {
  const { place, speaker } = request;
  const entered = await enterCommand(base, request, isVisit);
  if (!entered) {
    if ('officeId' in place) throw new Error(`There is no office ${place.officeId}`);
    const { office, isNew } = await enterWorkspace(base.db, place, base.now);
    const entry = await enter(base, { ...request, place: { officeId: office.id } }, { isVisit });
    return entry && isNew ? { scope: await readyNewOffice(entry.scope, place) } : entry;
  }
  const { changeId, visit, actor } = entered;
  if (changeId === undefined) return undefined;
  const office = new Office(entered.office);
  return {
    scope: { ...base, via: speaker.platform, changeId, office, zone: office.zone },
    visitor: visit && actor ? { visit, actor: new Actor(actor) } : undefined,
  };
}
