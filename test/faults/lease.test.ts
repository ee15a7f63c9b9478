import { expect, it } from 'vitest';
import { Lease } from '../../src/delivery/lease.ts';
import { emptyDatabase } from '../support/database.ts';
import { untilBlocked } from '../support/office.ts';

it('leaves a letter that a link moves meanwhile to its new lane, where it still has its workspace', async () => {
  const { database, query } = await emptyDatabase();
  await query(`
    insert into offices (name, created_at) values ('Host', now()), ('Guest', now());
    insert into workspaces values ('slack', 'T1', 2);
    insert into outbox (office_id, key, platform, destination, lane, message, queued_at)
    values (2, 'key', 'slack', '{}', '2 slack user U1', '{}', now())`);

  const link = await database.pool.connect();
  await link.query(`
    begin;
    update outbox set office_id = 1, lane = '1 slack user U1';
    update workspaces set office_id = 1`);
  const taking = Lease.take(database, '2 slack user U1');
  await untilBlocked(query, 1).finally(() => link.query('commit').finally(() => link.release()));

  expect((await taking).lease).toBeUndefined();
  expect((await Lease.take(database, '1 slack user U1')).lease.workspaceId).toBe('T1');
});
