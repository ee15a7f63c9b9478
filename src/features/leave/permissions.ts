import type { Actor } from '../../engine/access/actor.ts';
import { ownOrWithinReach } from '../../engine/access/authorise.ts';
import { permission } from '../../engine/access/permission.ts';
import { anyOf, type Sql } from '../../records/kind.ts';

export const leaveView = permission('leave.view', 'See others’ leave and balances', ['manager', 'hr']);
export const leaveApprove = permission('leave.approve', 'Approve and reject leave', ['manager', 'hr']);
export const leaveManage = permission('leave.manage', 'Set leave policies and holidays, and book leave', ['hr']);

/** Nobody could decide or book leave that they cannot see. */
export const SEE_LEAVE = [leaveView, leaveApprove, leaveManage];

/** A kind's `visibleTo`, for a table of people's leave. */
export const seenIn =
  (table: string) =>
  (actor: Actor): Sql<boolean> =>
    anyOf(SEE_LEAVE.map((each) => ownOrWithinReach(actor, each, `${table}.person_id`)));
