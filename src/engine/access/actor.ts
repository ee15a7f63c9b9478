import { sql } from 'kysely';
import { isAnyOf } from '../../../db/conditions.ts';
import type { Db } from '../../../db/connect.ts';
import { type Gate, officeWideRoles, type Permission, ROLES, type Role } from './permission.ts';

/** How far a permission goes for someone. */
export type Reach = 'office' | 'reports' | 'none';

export interface ActorFacts {
  id: number;
  name: string;
  timezone: string | null;
  /** The zone of their days of work and leave, where it is not the office's. */
  workZone: string | null;
  /** On the staff, and not archived. */
  isCurrent: boolean;
  isAdmitted: boolean;
  hasReports: boolean;
  /** Roles and single permissions: true where granted, false where revoked. */
  grants: Record<string, boolean>;
}

/** A person with their access, as it stood when it was loaded. */
export class Actor {
  readonly id: number;
  readonly name: string;
  readonly facts: Readonly<ActorFacts>;

  constructor(facts: ActorFacts) {
    this.id = facts.id;
    this.name = facts.name;
    this.facts = facts;
  }

  get isMember(): boolean {
    return this.facts.isCurrent && this.facts.isAdmitted;
  }

  get roles(): Role[] {
    return ROLES.filter((role) => this.has(role));
  }

  has(role: Role): boolean {
    if (!this.isMember) return false;
    return role === 'member' || this.facts.grants[role] === true || (role === 'manager' && this.facts.hasReports);
  }

  reach(permission: Permission): Reach {
    const single = this.facts.grants[permission.name];
    if (!this.isMember || single === false) return 'none';
    if (single || officeWideRoles(permission).some((role) => this.has(role))) return 'office';
    return permission.roles.includes('manager') && this.has('manager') ? 'reports' : 'none';
  }

  /** Whether they hold it over the whole office. */
  holds(permission: Permission): boolean {
    return this.reach(permission) === 'office';
  }

  /** The same person, had this never been granted or revoked. */
  without(name: string): Actor {
    const { [name]: _, ...grants } = this.facts.grants;
    return new Actor({ ...this.facts, grants });
  }

  /** For a command that gives its own speaker another id: what is recorded afterwards goes under the new one. */
  become(successor: Actor): void {
    Object.assign(this, successor);
  }

  passes(gate: Gate): boolean {
    return gate === 'anyone' || (gate === 'member' ? this.isMember : this.reach(gate) !== 'none');
  }
}

export async function loadActors(db: Db, ids: readonly number[]): Promise<Actor[]> {
  if (ids.length === 0) return [];
  const { rows } =
    await sql<ActorFacts>`select * from facts_of_actors() where ${isAnyOf('id', ids)} order by id`.execute(db);
  return rows.map((facts) => new Actor(facts));
}

export async function loadActor(db: Db, id: number): Promise<Actor> {
  const [actor] = await loadActors(db, [id]);
  if (!actor) throw new Error('A person vanished while their access was read');
  return actor;
}
