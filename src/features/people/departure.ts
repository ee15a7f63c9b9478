import type { OfficeScope, Scope } from '../../engine/index.ts';
import { line, note, officeToday, periods, Refusal, strong } from '../../engine/index.ts';
import type { RecordOf } from '../../records/index.ts';
import { addDays } from '../../values/time/day-list.ts';
import { formatDay } from '../../values/time/format.ts';
import type { Day } from '../../values/time/reading.ts';

type Draft = Partial<RecordOf<'people'>>;

/** The midnight that ends someone's last day. */
export const endOfEmployment = (leaving: Day, workZone: string | null | undefined, { office }: OfficeScope): Date =>
  periods.midnightOf(addDays(leaving, 1), workZone ?? office.zone);

/** For `prepare`: a leaving date sets when the person is archived. */
export function withDeparture(draft: Draft, existing: Draft | undefined, scope: Scope): Draft {
  if (draft.leaving === undefined && draft.started === undefined) return draft;
  const { leaving = existing?.leaving, started = existing?.started } = draft;
  const { work_zone = existing?.work_zone, archived = existing?.archived } = draft;
  if (leaving && started && leaving < started)
    throw new Refusal(
      'invalid',
      line`${strong('leaving')} (${formatDay(leaving)}) is before ${strong('started')} (${formatDay(started)}).`,
    );
  if (draft.leaving === undefined || draft.leaving === existing?.leaving) return draft;
  if (leaving && !archived && leaving < officeToday(scope) && scope.run.command !== 'import')
    scope.run.remark(note`${formatDay(leaving)} has passed, so they will be archived in a moment.`);
  return { ...draft, archive_at: leaving && !archived ? endOfEmployment(leaving, work_zone, scope) : null };
}

/** What archiving or restoring saves. Employment ends today unless it has ended, and a return lifts its end. */
export function standingOf(
  { id, kind, leaving }: RecordOf<'people'>,
  archived: boolean,
  scope: OfficeScope,
): Draft & { id: number } {
  const today = officeToday(scope);
  const lastDay = leaving && leaving < today ? leaving : today;
  return { id, archived, archive_at: null, leaving: archived && kind === 'staff' ? lastDay : null };
}
