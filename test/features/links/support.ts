import { expect } from 'vitest';
import { Session } from '../../../adapters/console/session.ts';
import { officeOf, openOffice } from '../../support/office.ts';

/** Two console offices on one database: Office, whose admin is Ada, and Guild, whose admin is Gus. */
export async function twoOffices() {
  const home = await openOffice();
  const away = officeOf(home, new Session(home.engine, await home.engine.offices.named('Guild'), 'Gus'));
  await away.ada('help');
  const [ada, gus] = [home.ada, away.ada];
  const codeFrom = async (who, purpose = 'office') => (await who(`${purpose} link`)).data.code;
  return {
    ...home,
    gus,
    hireAway: away.hire,
    codeFrom,
    /** Gus asks for the code and Ada uses it. Guild's people must then be found again, with `hire`. */
    link: async () => ada.confirms(`office link ${await codeFrom(gus)}`),
    refusedLink: async (code = 'conflict') => (await ada.refused(`office link ${await codeFrom(gus)}`, code)).text,
  };
}

export async function expectNowhereStored(query, secret) {
  const tables = await query(`select tablename from pg_tables where schemaname = 'public'`);
  const searches = tables.map(
    ({ tablename: name }) => `select '${name}' as name from ${name} as t where t::text ilike $1`,
  );
  expect(await query(searches.join(' union all '), [`%${secret}%`])).toEqual([]);
}
