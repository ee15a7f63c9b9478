import { permission } from '../../engine/access/permission.ts';

export const backupsManage = permission('backups.manage', 'Make, download and restore backups');
