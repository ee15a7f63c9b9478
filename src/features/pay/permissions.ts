import type { Permission } from '../../engine/access/permission.ts';
import { fieldOf } from '../../records/kind.ts';
import { people } from '../people/index.ts';

/** Pay is guarded by the permissions that guard a person's salary. */
export const [payManage, payView] = fieldOf(people, 'salary').setBy as [Permission, Permission];
