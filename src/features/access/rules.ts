import type { Row } from '../../../db/tables/index.ts';
import { Actor, loadActors } from '../../engine/access/actor.ts';
import { authorise } from '../../engine/access/authorise.ts';
import { authoriseAsEqualOf, hasAdmin } from '../../engine/access/holders.ts';
import { isRole } from '../../engine/access/permission.ts';
import { type Effect, rowOf, touches } from '../../engine/journal/effects.ts';
import type { Change, Watcher } from '../../engine/journal/watchers.ts';
import { lockRule } from '../../engine/office/enter.ts';
import { Refusal } from '../../engine/refusal.ts';
import { code, line } from '../../engine/reply/spans.ts';
import type { Scope } from '../../engine/scope.ts';

/** Nobody grants what they lack. Taking it away, or undoing either, takes the same. */
export function authoriseHandingOut(scope: Scope, name: string): void {
  if (name === 'member') return;
  const isPartOfIt = ({ name: own, roles }: { name: string; roles: readonly string[] }): boolean =>
    isRole(name) ? name === 'admin' || roles.includes(name) : own === name;
  for (const permission of scope.registry.permissions.filter(isPartOfIt)) authorise(scope, permission);
}

const changesStanding = (effect: Effect<Row<'people'>>): boolean => touches(effect, 'archived', 'kind', 'admitted');

/** The people whose standing changed, each with the access that they had or have. */
async function peopleAffected(change: Change, { db }: Scope): Promise<Actor[]> {
  const effects = change.on('people').filter(changesStanding);
  const withGrants = new Set(change.on('grants').map((effect) => rowOf(effect).person_id));
  const present = effects.filter(({ id, before, after }) => after && (before || withGrants.has(id)));
  const deleted = effects.flatMap(({ id, before, after }) => {
    if (after || !before || !withGrants.has(id)) return [];
    const grants = change
      .on('grants')
      .map(rowOf)
      .filter(({ person_id }) => person_id === id);
    const facts = { id, name: before.name, timezone: null, isCurrent: true, isAdmitted: true, hasReports: false };
    return [new Actor({ ...facts, grants: Object.fromEntries(grants.map(({ name, granted }) => [name, granted])) })];
  });
  return [
    ...(await loadActors(
      db,
      present.map(({ id }) => id),
    )),
    ...deleted,
  ];
}

const onlyEqualsChangeStanding: Watcher = {
  tables: ['people', 'grants'],
  async after(change, scope) {
    for (const person of await peopleAffected(change, scope))
      authoriseAsEqualOf(scope, person, 'end or restore the access of');
  },
};

const anAdminRemains: Watcher = {
  tables: ['people', 'grants', 'accounts'],
  async after(change, scope) {
    const mayLoseOne =
      change.on('people').some((effect) => effect.before && changesStanding(effect)) ||
      change.on('grants').length + change.on('accounts').length > 0;
    if (!mayLoseOne) return;
    await lockRule(scope.db, 'admins');
    if (await hasAdmin(scope)) return;
    const remedy = line`First make someone who uses Deskhand an admin: ${code('access grant NAME admin')}.`;
    throw new Refusal('conflict', line`That would leave the office without an admin. ${remedy}`);
  },
};

export const accessRules = [onlyEqualsChangeStanding, anAdminRemains];
