import { sql } from 'kysely';
import type { Db } from '../../../db/connect.ts';
import type { Row } from '../../../db/tables/index.ts';
import { type Message, textsIn } from '../../engine/reply/reply.ts';
import { renumbered, type Shifts } from './new-ids.ts';

const LETTERS_A_BATCH = 1_000;

type Letter = Row<'outbox'>;

/** The record that a letter is about, with its id before and after. */
function subjectOf({ topic }: Letter, shifts: Shifts): { was: string; is: string } | undefined {
  const [, table, id] = topic?.match(/^(\w+):(\d+)$/) ?? [];
  return table && id ? { was: id, is: String(renumbered(Number(id), table, shifts)) } : undefined;
}

const withTopics = (text: string, shifts: Shifts): string =>
  text.replace(/\b([a-z_]+):(\d+)\b/g, (_, table, id) => `${table}:${renumbered(Number(id), table, shifts)}`);

/**
 * A key or a card's name holds the letter's record, as its topic or as the first number, and may end in the
 * recipient's id: `reminder 3 1799049600000`, `approval leave_requests:3 12`.
 */
function rename(name: string, letter: Letter, shifts: Shifts): string {
  const subject = subjectOf(letter, shifts);
  const words = withTopics(name, shifts).split(' ');
  const place = !subject || name.includes(letter.topic as string) ? -1 : words.indexOf(subject.was);
  const last = words.length - 1;
  if (last !== place && letter.person_id && words[last] === String(letter.person_id)) {
    words[last] = String(renumbered(letter.person_id, 'people', shifts));
  }
  if (subject && place >= 0) words[place] = subject.is;
  return words.join(' ');
}

function newKey(letter: Letter, shifts: Shifts, officeId: number): string {
  const { id, key, topic, office_id } = letter;
  if (key === `cancelled ${id}`) return key;
  if (topic) return rename(key, letter, shifts);
  // With no record to set it apart, it could be one of the other office's keys too.
  return office_id === officeId ? key : `${key} in ${office_id}`;
}

/** Points a message's buttons, and the commands that it suggests, at the new reference. Users' text stays. */
function reword(letter: Letter, shifts: Shifts): Message {
  const message = letter.message as Message & { concerns?: string[] };
  const subject = subjectOf(letter, shifts);
  const referring = (command: string): string =>
    subject ? command.replace(new RegExp(`(?<=\\b[A-Z]{1,2})${subject.was}\\b`), subject.is) : command;
  for (const button of message.buttons ?? []) button.command = referring(button.command);
  for (const span of message.blocks.flatMap(textsIn).flat()) {
    if (typeof span === 'string') continue;
    if (span.type === 'code') span.text = referring(span.text);
    if (span.type === 'mention') span.personId = renumbered(span.personId, 'people', shifts);
  }
  message.concerns &&= message.concerns.map((topic) => withTopics(topic, shifts));
  return message;
}

function readdress(letter: Letter, shifts: Shifts, officeId: number): Partial<Letter> {
  const { id, platform, destination, card } = letter;
  // The console knows people by their ids.
  const isById = platform === 'console' && destination.type === 'user';
  const to = isById ? String(renumbered(Number(destination.id), 'people', shifts)) : destination.id;
  const [, ...lane] = letter.lane.split(' ');
  return {
    id,
    key: newKey(letter, shifts, officeId),
    card: card && rename(card, letter, shifts),
    destination: { ...destination, id: to },
    lane: [officeId, ...(isById ? lane.with(-1, to) : lane)].join(' '),
    message: reword(letter, shifts),
  };
}

/** Readies the current office's letters for the joined office. It reads their old ids, so it runs first. */
export async function readdressLetters(db: Db, shifts: Shifts, officeId: number): Promise<void> {
  for (let after = 0; ; ) {
    const letters = await db
      .selectFrom('outbox')
      .selectAll()
      .where('id', '>', after)
      .orderBy('id')
      .limit(LETTERS_A_BATCH)
      .execute();
    if (letters.length === 0) return;
    const changed = letters.map((letter) => readdress(letter, shifts, officeId));
    await sql`
      update outbox set (key, card, destination, lane, message) =
        (anew.key, anew.card, anew.destination, anew.lane, anew.message)
      from jsonb_populate_recordset(null::outbox, ${JSON.stringify(changed)}) as anew
      where outbox.id = anew.id`.execute(db);
    after = (letters.at(-1) as Letter).id;
  }
}

/** A job names its lane, and the lanes have new names. */
export async function wakeLanes(db: Db): Promise<void> {
  await sql`
    select wake_lanes(office_id, platform, array_agg(distinct lane)) from outbox
    where state in ('queued', 'sending') and platform <> 'console' group by office_id, platform`.execute(db);
}
