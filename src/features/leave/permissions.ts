import { permission } from '../../engine/access/permission.ts';

export const leaveView = permission('leave.view', 'See others’ leave and balances', ['manager', 'hr']);
export const leaveApprove = permission('leave.approve', 'Approve and reject leave', ['manager', 'hr']);
export const leaveManage = permission('leave.manage', 'Set leave policies and holidays, and book leave', ['hr']);

/** Nobody could decide or book leave that they cannot see. */
export const SEE_LEAVE = [leaveView, leaveApprove, leaveManage];
