import { habitsOf } from '../../values/region.ts';
import { type Actor, loadActor } from '../access/actor.ts';
import { hasAdmin } from '../access/holders.ts';
import type { Profile } from '../in/request.ts';
import { asSystemChange } from '../journal/activity.ts';
import { holdsAmounts } from '../office/amounts.ts';
import { coreSettings } from '../office/core-settings.ts';
import { enterOffice, lockRule } from '../office/enter.ts';
import type { Office } from '../office/office.ts';
import type { OfficeScope } from '../run/scope.ts';
import { findOrJoin, isLetInAtOnce, makeAdmin } from './join.ts';
import { recordVisit, type Visit } from './visit.ts';

export interface Visitor {
  actor: Actor;
  visit: Visit;
}

export interface Identity extends Visitor {
  /** Read again, if this visit gave it its first settings. */
  office: Office;
}

/** Fills in settings that nobody has chosen yet. */
export async function offerSettings(scope: OfficeScope, values: Record<string, unknown>): Promise<Office> {
  const rows = Object.entries(values).flatMap(([key, value]) => (value ? [{ key, value: JSON.stringify(value) }] : []));
  if (rows.length === 0) return scope.office;
  await asSystemChange(scope, 'set up', ({ db }) =>
    db
      .insertInto('settings')
      .values(rows)
      .onConflict((conflict) => conflict.doNothing())
      .execute(),
  );
  return enterOffice(scope.db, scope.office.id);
}

async function takeDefaultsFrom({ zone, locale }: Profile, scope: OfficeScope): Promise<Office> {
  const isSetUp = await scope.db
    .selectFrom('settings')
    .select('id')
    .where('key', '<>', 'joining')
    .limit(1)
    .executeTakeFirst();
  if (isSetUp) return scope.office;
  const habits = habitsOf(zone, locale);
  return offerSettings(scope, {
    [coreSettings.timezone.key]: zone,
    [coreSettings.country.key]: habits.country,
    [coreSettings.currency.key]: (await holdsAmounts(scope)) ? undefined : habits.currency,
    [coreSettings.dateOrder.key]: habits.dateOrder,
    [coreSettings.language.key]: habits.language,
  });
}

async function lacksAdmin(scope: OfficeScope): Promise<boolean> {
  if (await hasAdmin(scope)) return false;
  await lockRule(scope.db, 'admins');
  return !(await hasAdmin(scope));
}

/** Gives the speaker what their standing on the platform has come to entitle them to. */
async function promote(actor: Actor, speaker: Profile, scope: OfficeScope): Promise<Actor> {
  if (!actor.facts.isCurrent || actor.has('admin')) return actor;
  const wasTurnedAway = actor.facts.grants.member === false;

  if (speaker.standing !== 'member' && (await lacksAdmin(scope))) {
    await asSystemChange(scope, 'first admin', (inner) => makeAdmin(inner, actor.id));
  } else if (!actor.isMember && !wasTurnedAway && isLetInAtOnce(scope.office, speaker)) {
    await asSystemChange(scope, 'join', ({ db }) =>
      db.updateTable('people').set({ admitted: true }).where('id', '=', actor.id).execute(),
    );
  } else return actor;
  return loadActor(scope.db, actor.id);
}

async function receive(speaker: Profile, scope: OfficeScope): Promise<Visitor> {
  const personId = await findOrJoin(scope, speaker);
  return { visit: await recordVisit(scope, personId), actor: await loadActor(scope.db, personId) };
}

/** Works out who is speaking, letting them in or making them the first admin where that is due. */
export async function identify(speaker: Profile, scope: OfficeScope, known?: Visitor): Promise<Identity> {
  const { visit, actor: arrived } = known ?? (await receive(speaker, scope));
  const actor = await promote(arrived, speaker, scope);

  if (visit.isFirst && actor.facts.isCurrent && !actor.isMember) {
    for (const feature of scope.registry.features) await feature.onJoinRequest?.(actor, scope);
  }
  const office = visit.isFirst && actor.has('admin') ? await takeDefaultsFrom(speaker, scope) : scope.office;
  return { actor, visit, office };
}
