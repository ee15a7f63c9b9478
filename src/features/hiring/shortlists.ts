import { sql } from 'kysely';
import type { Stage } from '../../../db/tables/hiring.ts';
import { command } from '../../engine/command.ts';
import { optional, repeated, required } from '../../engine/fields/field.ts';
import { choice } from '../../engine/fields/text-types.ts';
import { valueType } from '../../engine/fields/value-type.ts';
import { Refusal } from '../../engine/refusal.ts';
import { note, type Reply, say } from '../../engine/reply/reply.ts';
import { code, line, type Phrase, strong } from '../../engine/reply/spans.ts';
import { askFirst, type Scope } from '../../engine/scope.ts';
import { rankSql } from '../../records/filter.ts';
import { type Kind, type RecordOf, recordKind } from '../../records/kind.ts';
import { present } from '../../records/present.ts';
import { referenceTo } from '../../records/reference.ts';
import { deleteRecords, insertRecord, updateRecords } from '../../records/store.ts';
import { readRecord, readRecords } from '../../records/targets.ts';
import { counted, distinctBy, inWords } from '../../values/words.ts';
import { type Candidate, candidates } from './candidates.ts';
import { type Job, jobs, STILL_OPEN } from './jobs.ts';
import { hiringManage, recruitersOnly } from './permissions.ts';

export type Place = RecordOf<'shortlists'>;


export const stage = choice<Stage>(['screening', 'interviewing', 'offered', 'hired', 'rejected']);

export const shortlists: Kind<Place> = recordKind({
  noun: 'shortlist',
  plural: 'shortlist places',
  prefix: 'SL',
  table: 'shortlists',
  title: ({ candidate, job }) => `${candidate} for ${job}`,
  columns: ['job', 'candidate', 'stage'],
  fields: {
    job: { type: referenceTo(() => jobs, 'Cook'), column: 'job_id', short: 'j', isRequired: true },
    candidate: { type: referenceTo(() => candidates, 'Kofi'), column: 'candidate_id', isRequired: true },
    stage: { type: stage, isReadOnly: true },
  },
  access: recruitersOnly,
  examples: { target: 'SL1', edit: 'SL1', list: 'job:Bookkeeper', find: 'lena' },
  order: () => [sql`shortlists.job_id`, rankSql(stage, sql`shortlists.stage`)],
  transfer: {
    statuses: ['stage'],
    add: (values, scope) =>
      insertRecord(shortlists, { job_id: values.job, candidate_id: values.candidate, stage: values.stage } as Partial<Place>, scope),
  },
});

