import { sql } from 'kysely';
import { command } from '../../engine/command.ts';
import { required } from '../../engine/fields/field.ts';
import { note, say } from '../../engine/reply/reply.ts';
import { strong } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';
import { cardOf } from '../../records/card.ts';
import { mergeRecords } from '../../records/merge.ts';
import { recordOf } from '../../records/reference.ts';
import { oneOf } from '../../records/targets.ts';
import { inWords } from '../../values/words.ts';
import { bannedRefusal } from './bans.ts';
import { candidates } from './candidates.ts';
import { hiringManage } from './permissions.ts';

/** Where both are on one shortlist, the place that has come further stands. A rejection outranks all but a hire. */
async function dropLesserPlaces(ids: number[], { db }: Scope): Promise<void> {
  await sql`
    delete from shortlists where candidate_id = any(${ids}) and id not in (
      select distinct on (job_id) id from shortlists where candidate_id = any(${ids})
      order by job_id, array_position('{hired,rejected,offered,interviewing,screening}', stage), id)`.execute(db);
}

export const mergeCandidates = command({
  name: 'candidate merge',
  summary: 'Fold a duplicate into the candidate that stays',
  examples: ['candidate merge Tariq into:Kofi'],
  permission: hiringManage,
  target: oneOf(candidates, { lock: true }),
  fields: { into: required(recordOf(candidates, { lock: true })) },
  async run({ target: from, fields: { into } }, scope) {
    const banned = [from, into].find((candidate) => candidate.banned);
    if (banned) throw bannedRefusal(banned, 'merged');
    await dropLesserPlaces([from.id, into.id], scope);
    const overrides = { photo_id: into.photo_id ?? from.photo_id, person_id: into.person_id ?? from.person_id };
    const { survivor, overruled } = await mergeRecords(candidates, from, into, scope, { overrides });
    return cardOf(candidates, survivor, scope, {
      above: [say`Merged ${strong(from.name)} (C${from.id}) into this record.`],
      below: overruled.length > 0 ? [note`The two differed in ${inWords(overruled)}, where this record’s stands.`] : [],
    });
  },
});
