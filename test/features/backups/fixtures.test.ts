import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { Session } from '../../../adapters/console/session.ts';
import { migrate } from '../../../db/migrate.ts';
import { rebuild } from '../../../src/features/backups/index.ts';
import { freshEngine } from '../../support/engine.ts';
import { officeOf } from '../../support/office.ts';
import { snapshot } from '../../support/sample.ts';
import { opened } from './support.ts';

const FIXTURES = new URL('../../fixtures/', import.meta.url);
const releases = readdirSync(FIXTURES).filter((name) => /^\d{4}-/.test(name));

/** Tables, and `table.column`s, that a migration has since moved or rewritten on purpose. */
const MIGRATED = [];
/** Numbered anew by a restore. */
const RENUMBERED = ['activity', 'journal', 'counters'];

it('has fixtures', () => expect(releases).not.toEqual([]));

describe.each(releases)('the sample office of %s', (release) => {
  const file = (name) => fileURLToPath(new URL(`${release}/${name}`, FIXTURES));
  const { madeAt, admin, key, totals } = JSON.parse(readFileSync(file('facts.json'), 'utf8'));
  const deployment = { backups: { identities: [key] } };

  async function expectWhole(bot) {
    const lines = (await opened(readFileSync(file('backup.age')), deployment)).trim().split('\n');
    const parts = lines.slice(1, -1).map((line) => JSON.parse(line));
    for (const { table, rows } of parts.filter((part) => !MIGRATED.includes(part.table))) {
      const live = (await bot.query(`select to_jsonb(t) as row from ${table} as t`)).map(({ row }) => row);
      expect(live.length, table).toBeGreaterThanOrEqual(rows.length);
      for (const row of RENUMBERED.includes(table) ? [] : rows) {
        const kept = Object.entries(row).filter(([column]) => !MIGRATED.includes(`${table}.${column}`));
        const found = live.find(({ id }) => id === row.id);
        for (const [column, value] of kept) expect(asUtc(found?.[column]), `${table}.${column}`).toEqual(asUtc(value));
      }
    }
    const { ada } = officeOf(bot, new Session(bot.engine, await bot.engine.offices.oldest(), admin));
    for (const [command, total] of Object.entries(totals)) expect((await ada(command)).data.total, command).toBe(total);
    await ada('person add name:New Colleague');
    await ada('undo');
    return ada;
  }

  it('opens whole from its backup', async () => {
    const bot = await freshEngine({ now: madeAt, deployment });
    await rebuild(bot.engine, file('backup.age'));
    await expectWhole(bot);
  });

  it('opens whole from its dump, as does the backup stored in it', async () => {
    const bot = await freshEngine({ now: madeAt });
    await bot.query('drop schema public cascade; create schema public authorization pg_database_owner');
    await bot.query(readFileSync(file('dump.sql'), 'utf8'));
    await migrate(bot.engine.database);
    const ada = await expectWhole(bot);
    const before = await snapshot(bot.query);
    await ada('person edit me note:Changed since');
    await ada.confirms('backup restore B1');
    expect((await snapshot(bot.query)).people).toEqual(before.people);
  });
});

/** Postgres writes an instant in the server's zone. */
const asUtc = (value) =>
  typeof value === 'string' && /^[\d-]{10}T[\d:.]+[+-]\d\d:\d\d$/.test(value) ? new Date(value) : value;
