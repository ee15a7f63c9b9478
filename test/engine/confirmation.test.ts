import { expect, it } from 'vitest';
import { openOffice } from '../support/office.ts';

async function withPreview() {
  const office = await openOffice();
  const hana = await office.hire('Hana', 'hr');
  for (const name of ['Xia', 'Yusuf']) await office.ada(`person add name:${name} d:Sales`);
  await hana('people d:Sales');
  const preview = await hana('person edit listed d:Growth');
  const moved = async () => (await office.ada('people d:Growth')).all();
  return { ...office, hana, preview, moved };
}

it('shows what would happen, and does it once', async () => {
  const { hana, preview, moved } = await withPreview();
  expect(preview.text).toMatch(/Xia \(P3\): department Sales → Growth.*Yusuf/s);
  expect(await moved()).toEqual([]);
  await hana.press('Confirm');
  await hana.refused(':press Confirm', 'not_found');
  await hana.refused('confirm', 'not_found');
  expect(await moved()).toEqual(['Xia', 'Yusuf']);
  await hana('undo');
  expect(await moved()).toEqual([]);
});

it('takes effect once when confirmed twice at the same moment', async () => {
  const { hana, race } = await withPreview();
  const codes = (await race([hana, 'confirm'], [hana, 'confirm'])).map(({ code }) => code);
  expect(codes.sort()).toEqual(['not_found', undefined]);
});

it('is its author’s alone, and can be cancelled', async () => {
  const { ada, hana, moved } = await withPreview();
  await ada.refused('confirm', 'not_found');
  await hana('cancel');
  await hana.refused('confirm', 'not_found');
  expect(await moved()).toEqual([]);
});

it('lapses when its words would be read otherwise, and with time', async () => {
  const { ada, hana, runUntil } = await withPreview();
  for (const setting of ['currency JPY', 'date-order mdy', 'timezone Asia/Tokyo']) {
    await hana('person edit Xia, Yusuf salary:3000 started:03/04/2026');
    await ada(`settings set ${setting}`);
    expect((await hana.refused('confirm', 'conflict')).text).toContain('changed since the preview');
  }
  await runUntil('2027-01-04T08:10:01Z');
  expect((await hana.refused('confirm', 'not_found')).text).toContain('expired');
});

it('acts on the records that it showed, whatever has been listed since', async () => {
  const { ada, hana, moved } = await withPreview();
  await ada('person add name:Zoë d:Sales');
  await hana('people');
  await hana('confirm');
  expect(await moved()).toEqual(['Xia', 'Yusuf']);
});

it.each([
  ['access revoke Hana hr', 'denied'],
  ['person delete Xia', 'conflict'],
  ['person edit Xia d:Legal', 'conflict'],
])('is checked again after %s', async (meanwhile, code) => {
  const { ada, hana, moved } = await withPreview();
  await ada(meanwhile);
  await hana.refused('confirm', code);
  expect(await moved()).toEqual([]);
});

it('refuses what would fail before any preview, all or nothing', async () => {
  const { ada } = await withPreview();
  const { buttons } = await ada.refused('person edit Xia, Yusuf email:one@example.com', 'conflict');
  expect(buttons).toEqual([]);
  expect((await ada('people email:*')).all()).toEqual([]);
});

it('asks before a delete with no target, and before a clear', async () => {
  const { ada } = await withPreview();
  await ada('person show Xia');
  await ada.confirms('person delete');
  expect((await ada('person clear')).text).toMatch(/Delete person Hana.*Delete person Yusuf/s);
  await ada('person add name:Latecomer');
  await ada('confirm');
  expect((await ada('people')).all()).toEqual(['Ada', 'Latecomer']);
});
