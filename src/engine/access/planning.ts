import { permission } from './permission.ts';

// Plans and digests share these, and neither feature imports the other.
export const planningCreate = permission('planning.create', 'Add groups, events, tasks and digests', ['member']);
export const planningManage = permission('planning.manage', 'Change anyone’s groups, events, tasks and digests', [
  'hr',
]);
