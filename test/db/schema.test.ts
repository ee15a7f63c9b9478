import { expect, it } from 'vitest';
import { emptyDatabase } from '../support/database.ts';

it('has an index behind every reference, so that deleting a record reads no whole table', async () => {
  const { query } = await emptyDatabase();
  const references = await query(`
    select conrelid::regclass || '.' || attname as name,
      exists (select from pg_index where indrelid = conrelid and attnum = any((indkey::int2[])[0:1])) as is_indexed
    from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[2]
    where contype = 'f' and connamespace = 'public'::regnamespace`);
  expect(references.length).toBeGreaterThan(50);
  expect(references.filter(({ is_indexed }) => !is_indexed)).toEqual([]);
});
