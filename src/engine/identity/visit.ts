import { sql } from 'kysely';
import type { OfficeScope } from '../run/scope.ts';

export interface Visit {
  isFirst: boolean;
  commandsThisMinute: number;
  hasHeldMessages: boolean;
}

/** Notes that the person was here. The row stays locked, so one person's commands run one at a time. */
export async function recordVisit({ db, now, via }: OfficeScope, personId: number): Promise<Visit> {
  const { rows } = await sql<{ visit: Visit }>`select record_visit(${personId}, ${now}, ${via}) as visit`.execute(db);
  return rows[0]?.visit as Visit;
}
