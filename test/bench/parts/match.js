// Matching and reports among 100,000 candidates.

import { now, scaled } from '../support/builds.js';
import { createDatabase } from '../support/databases.js';
import { duration, medians, report } from '../support/figures.js';
import { speakerTo, staffedOffice } from '../support/office.js';

/** Each has four of 40 skills, so about two in five share one with the job. */
const CANDIDATES = `
  insert into candidates (office_id, id, name, job, salary, education, experience, age, skills, tags)
  select 1, n, 'Candidate ' || n, ('{Cook,Line cook,Waiter,Cashier,Driver,Baker,Porter}'::text[])[n % 7 + 1],
    1500 + n % 2000, ('{secondary,diploma,bachelor}'::text[])[n % 3 + 1], n % 11, 18 + n % 45,
    array(select distinct 'Skill ' || abs(hashint4(n * 4 + k) % 40) from generate_series(0, 3) as k),
    array['intake ' || n % 4, 'source ' || n % 9]
  from generate_series(1, ${scaled(100_000)}) as n`;

const seed = { name: 'candidates', statements: () => [...staffedOffice(1).statements(), CANDIDATES] };
const say = await speakerTo(now, await createDatabase(now, seed));
const skills = [1, 2, 3, 4, 5].map((number) => `skill:Skill ${number}`).join(' ');
await say(1, `job add title:Cook salary:2400 education:diploma experience:3 ${skills}`);

const texts = ['job match Cook', 'candidate match C7', 'report view tag:intake 1'];
const pieces = Object.fromEntries(texts.map((text) => [text, () => say(1, text)]));
for (const [text, took] of Object.entries(await medians(pieces, { rounds: 7, runLength: 1 })))
  report(text, duration(took));
await say.close();
