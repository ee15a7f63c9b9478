import { permission } from '../../engine/access/permission.ts';

export const officeManage = permission('office.manage', 'Change settings, turn features on and off, lock the office');
