export const ROLES = ['member', 'manager', 'hr', 'finance', 'recruiter', 'collector', 'admin'] as const;
export type Role = (typeof ROLES)[number];

export interface Permission {
  name: string;
  summary: string;
  /** The roles that hold it, besides `admin`. A `manager` holds it over their own reports only. */
  roles: readonly Role[];
}

export const permission = (name: string, summary: string, roles: Role[] = []): Permission => ({ name, summary, roles });

/** Who may run a command: those with a permission, everyone admitted, or also those waiting to be let in. */
export type Gate = Permission | 'member' | 'anyone';

export const isRole = (name: string): name is Role => ROLES.some((role) => role === name);

/** The roles that hold it over the whole office. */
export const officeWideRoles = ({ roles }: Permission): Role[] => [
  ...roles.filter((role) => role !== 'manager'),
  'admin',
];

export const accessManage = permission('access.manage', 'Grant and revoke access, and let people in');
