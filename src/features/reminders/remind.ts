import { sql } from 'kysely';
import type { Channel } from '../../../db/tables/delivery.ts';
import { command } from '../../engine/command.ts';
import { channel, looksLikeChannel } from '../../engine/fields/channel-type.ts';
import { readQuoted } from '../../engine/language/quotes.ts';
import { note, say } from '../../engine/reply/reply.ts';
import { channelName, code, line, strong } from '../../engine/reply/spans.ts';
import { spellMentions } from '../../engine/request.ts';
import type { Scope } from '../../engine/scope.ts';
import { referenceOf } from '../../records/kind.ts';
import { presentOne } from '../../records/present.ts';
import { idInReference } from '../../records/resolve.ts';
import { fromVisible } from '../../records/store.ts';
import { readRecord } from '../../records/targets.ts';
import { addRecord } from '../../records/verbs/add.ts';
import { Misread } from '../../values/misread.ts';
import { occurrencesAfter, type Schedule } from '../../values/time/schedule.ts';
import { readWhatAndWhen } from '../../values/time/when.ts';
import { type Person, people } from '../people/index.ts';
import { reminders } from './kind.ts';
import { hasMassMention } from './message.ts';
import { nextTimes } from './times.ts';

const MOST_WORDS_IN_NAME = 5;

interface Order {
  to: { person: Person } | { channel: Channel };
  what: string;
  schedule: Schedule;
}

/** How much of the sentence is a name: the longest run of its first words that is someone's whole name, else one word. */
async function leadingName(sentence: string, scope: Scope): Promise<string> {
  const runs = [...sentence.matchAll(/[^\s,:]+/g)]
    .slice(0, MOST_WORDS_IN_NAME)
    .map((word) => sentence.slice(0, word.index + word[0].length));
  const [first = ''] = runs;
  if (/^(me|myself|<@\w+>)$/i.test(first) || /.@/.test(first) || idInReference(people, first)) return first;

  const word = first.replace(/^@/, '');
  const { rows } = await sql<{ run: string | null }>`
    select (select run from unnest(${runs}::text[]) as run where fold(ltrim(run, '@')) = fold(people.name)) as run
    ${fromVisible(people, sql`id in (select search_candidates('people', array[${word}])) and fold(name) ~ word_pattern(${word})`, scope)}
    order by length(name) desc`.execute(scope.db);
  // Without an @, only a whole word is a name: `remind to call` is not meant for Tom.
  if (rows.length === 0 && word === first)
    throw new Misread('it must begin with who: me, here, a #channel or a @person');
  return rows.find((row) => row.run)?.run ?? first;
}

async function readOrder(sentence: string, scope: Scope): Promise<Order> {
  const first = sentence.match(/^[^\s,:]*/)?.[0] ?? '';
  if (!first) throw new Misread('it needs who, what and when');
  const isChannel = looksLikeChannel(first);
  const who = isChannel
    ? first
    : sentence.slice(0, readQuoted(sentence, 0)?.end ?? 0) || (await leadingName(sentence, scope));
  const to = isChannel ? { channel: await channel.read(who, scope) } : { person: await readRecord(people, who, scope) };
  const rest = spellMentions(sentence.slice(who.length).replace(/^[\s,:]+/, ''), scope.request.mentions);
  return { to, ...readWhatAndWhen(rest, scope.reading) };
}

export const remind = command({
  name: 'remind',
  summary: 'Remind yourself, a colleague or a channel, once or again and again',
  examples: [
    'remind me to renew the lease on 3 March at 2pm',
    'remind @Noor in 2 hours about the audit',
    'remind #office every weekday at 9:15 "Stand-up"',
  ],
  permission: 'anyone',
  target: { label: 'WHO WHAT WHEN', read: readOrder },
  async run({ target: { to, what, schedule } }, scope) {
    const recipient = 'channel' in to ? to : { person: to.person.id };
    const reminder = await addRecord(reminders, { ...recipient, text: what, when: schedule }, scope);

    const who = 'channel' in to ? channelName(to.channel) : to.person.id === scope.actor.id ? 'you' : to.person.name;
    const repeat = schedule.repeat ? ` ${schedule.repeat.summary} (${schedule.zone})` : '';
    const times = nextTimes(occurrencesAfter(schedule, scope.now, 3), schedule);
    const isMuted = 'channel' in to && hasMassMention(what) && !reminder.may_mention_all;
    return {
      blocks: [
        say`I will remind ${who}${repeat}: ${strong(what)}`,
        ...times.blocks,
        note`Reminder ${referenceOf(reminders, reminder.id)}${isMuted ? line`. Its mention of everyone stays plain text: that needs ${code('reminders.mention-all')}.` : ''}`,
      ],
      data: { ...times.data, records: [(await presentOne(reminders, reminder, scope)).data], total: 1 },
    };
  },
});
