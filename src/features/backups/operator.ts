import { type Engine, journal, offices } from '../../engine/index.ts';
import type { Manifest } from './archive.ts';
import { copyIn } from './copy-in.ts';
import { type Restored, restore } from './restore.ts';
import { type Backup, makeBackup, referenceOf } from './snapshot.ts';

export const backUpOffice = (engine: Engine, officeId: number): Promise<Backup> =>
  offices.inOffice(engine, officeId, (scope) => makeBackup(scope, 'manual'));

/** The office in this database that a copy is of, if there is one. */
export async function officeOfCopy({ database }: Engine, { office }: Manifest): Promise<number | undefined> {
  const plan = await database.kysely
    .selectFrom('backup_plans')
    .select('office_id')
    .where('identity', '=', office.identity)
    .executeTakeFirst();
  return plan?.office_id;
}

/** Restores a copy over its own office, as `backup restore` does. The audit log names the operator. */
export const restoreOver = (engine: Engine, officeId: number, path: string): Promise<Restored> =>
  offices.inOffice(engine, officeId, async (office) => {
    const scope = { ...office, via: 'console' as const };
    const backup = await copyIn(scope, path);
    const restored = await restore(scope, backup.id);
    const id = await journal.openActivity(scope);
    const command = 'backup restore';
    await scope.db
      .updateTable('activity')
      .set({
        actor_name: 'Operator',
        command,
        text: `${command} ${referenceOf(backup)}`,
        changed: true,
        undo_state: 'final',
      })
      .where('id', '=', id as number)
      .execute();
    return restored;
  });
