import { permission } from '../../engine/access/permission.ts';

export const shiftsManage = permission('shifts.manage', 'Plan shifts, and see and correct hours', ['manager', 'hr']);
