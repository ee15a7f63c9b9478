import { openOffice } from '../../support/office.ts';

export const PUBLIC_URL = 'https://desk.example.com';

/** An office whose recruiter, Rita, has a client with a job and two candidates. */
export async function openAgency(deployment = {}) {
  const office = await openOffice({ deployment: { publicUrl: PUBLIC_URL, ...deployment } });
  const rita = await office.hire('Rita', 'recruiter');
  await rita('company add name:Noodle House email:jobs@noodles.example');
  await rita('job add title:Cook company:Noodle House salary:2400 skill:wok skill:pastry');
  await rita('candidate add name:Kofi Mensah email:kofi@example.com job:Cook salary:2200 skill:Wok skill:pastry');
  await rita('candidate add name:Lena Voss email:lena@example.com job:Line cook salary:2600 skill:wok');
  const pageAt = async (link) => {
    const [page] = office.engine.registry.featureOf('job publish').pages;
    return (await page.serve(link.replace(`${PUBLIC_URL}/jobs/`, ''), office.engine))?.body;
  };
  return { ...office, rita, pageAt };
}

export const RESUME = { name: 'cv.pdf', mediaType: 'application/pdf', content: Buffer.from('%PDF-1.4 a life') };

/** The tables in which any row holds this text. */
export async function tablesHolding(query, text) {
  const tables = await query(`select tablename from pg_tables where schemaname = 'public'`);
  const searches = tables.map(
    ({ tablename }) => `select '${tablename}' as name from ${tablename} as t where t::text ilike $1`,
  );
  return (await query(searches.join(' union '), [`%${text}%`])).map(({ name }) => name);
}
