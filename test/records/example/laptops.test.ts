import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { openOffice } from '../../support/office.ts';
import { laptopsFeature, migration } from './laptops.ts';

it('is the example that the docs show', () => {
  const [source, guide] = ['./laptops.ts', '../../../docs/adding-a-feature.md'].map((path) =>
    readFileSync(new URL(path, import.meta.url), 'utf8'),
  );
  expect(guide).toContain(source.slice(source.indexOf('export const migration')));
});

it('gets every verb, privacy, undo and the audit log from one declaration', async () => {
  const { ada, hire, engine } = await openOffice({ extraFeatures: [laptopsFeature] });
  await migration.up(engine.database.kysely);
  const ben = await hire('Ben');

  await ada('laptop add ThinkPad X1 holder:Ben price:1,400');
  await ada('laptop add m/MacBook Air tag/spare price/999.50');
  expect((await ada('laptops price:>1000')).all('model')).toEqual(['ThinkPad X1']);
  expect((await ben('laptop find ben')).records).toEqual([
    { ref: 'LT1', model: 'ThinkPad X1', holder: 'Ben', tag: [] },
  ]);
  await ben.refused('laptop list sort:price', 'denied');
  await ben.refused('laptop edit 1 add-tag:mine', 'denied');

  await ada('person delete Ben');
  expect((await ada('laptop show think')).records[0].holder).toBeNull();
  await ada('undo');
  await ada.confirms('laptop clear');
  await ada('undo');
  expect((await ada('laptop list sort:price desc')).all('holder')).toEqual(['Ben', null]);
  expect((await ada('audit record:LT2')).text).toContain('Added laptop MacBook Air (LT2): tag spare; price $999.50');
});
