import { randomUUID } from 'node:crypto';
import { load } from './builds.js';
import { yearOfHistory } from './history.js';
import { staff } from './staff.js';

const staffRows = (size) => [
  `insert into offices (name, created_at) values ('Bench', now() - interval '1 year');
   insert into workspaces values ('slack', 'T1', 1);
   insert into backup_plans (office_id) values (1)`,
  {
    text: `
      insert into people (office_id, id, name, emails, first_emails, phones, phone_keys, employee_number, department,
        position, started, manager_id, added_on)
      select 1, number, name, array[email], array[email], array[phone], array[phone], "employeeNumber", department,
        position, started, manager, started
      from json_to_recordset($1) as staff (number integer, name text, email text, phone text, "employeeNumber" text,
        department text, position text, started date, manager integer)`,
    values: [JSON.stringify(staff(size))],
  },
  `insert into contact_keys select 1, 'people', contact_keys_of(to_jsonb(people)), id from people;
   insert into accounts select 1, id, id, 'slack', 'U' || id from people;
   insert into grants values (1, 1, 1, 'admin', true);
   insert into counters values (1, 'people', ${size}), (1, 'accounts', ${size}), (1, 'grants', 1)`,
];

/** The seed of office 1, of the Slack workspace T1. Person N has the account UN, and person 1 is the admin. */
export const staffedOffice = (size) => ({ name: `staff_${size}`, statements: () => staffRows(size) });

export const officeWithHistory = (size) => ({
  name: `history_${size}`,
  statements: () => [...staffRows(size), ...yearOfHistory(size)],
});

/**
 * Starts a build's engine with every feature, on a pool of its own. The function that it returns gives a command as
 * Slack's adapter would, with an event id, and fails if it is refused.
 */
export async function speakerTo(build, url, interpreter) {
  const [{ connect }, { Engine }, { features }, { postgresOutbox: outbox }, { createLog }, { plainBlocks }] = [
    await load(build, 'db/connect.js'),
    await load(build, 'src/engine/engine.js'),
    await load(build, 'src/features/index.js'),
    // The first release's engine takes no outbox.
    await load(build, 'src/delivery/postgres-outbox.js', 'src/delivery/index.js'),
    await load(build, 'src/engine/host/log.js', 'src/engine/log.js'),
    await load(build, 'src/engine/reply/plain.js'),
  ];
  // A second passes with each command, so that nobody meets the limit of commands a minute.
  let skipped = 0;
  const clock = { now: () => new Date(Date.now() + skipped) };
  const database = connect(url);
  const engine = new Engine({ database, outbox, clock, log: createLog('warn'), features, interpreter });
  async function say(number, text, { attachments, standing = 'member' } = {}) {
    skipped += 1_000;
    const answer = await engine.handle({
      eventId: randomUUID(),
      place: { platform: 'slack', id: 'T1', name: 'Bench' },
      speaker: { platform: 'slack', id: `U${number}`, name: `User ${number}`, standing },
      text,
      attachments,
    });
    if (answer.code) throw new Error(`${build.name}: ${text}: ${plainBlocks(answer.blocks)}`);
    return answer;
  }
  return Object.assign(say, { close: () => database.close() });
}

export async function assertFinds(say, name) {
  const { records } = (await say(2, `person find ${name}`)).data;
  if (!records.some((record) => record.name === name)) throw new Error(`${name} was not found`);
}
