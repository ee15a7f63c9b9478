import { sql } from 'kysely';
import { type Command, command } from '../../engine/command.ts';
import { Refusal } from '../../engine/refusal.ts';
import { note, reply, say } from '../../engine/reply/reply.ts';
import { strong } from '../../engine/reply/spans.ts';
import { updateRecords } from '../../records/store.ts';
import { someOf } from '../../records/targets.ts';
import { counted } from '../../values/words.ts';
import { people } from './kind.ts';
import { peopleEdit } from './permissions.ts';

const archiving = (verb: string, archived: boolean, summary: string, consequence: string): Command =>
  command({
    name: `person ${verb}`,
    summary,
    examples: [`person ${verb} Noor`],
    permission: peopleEdit,
    target: someOf(people, { preferred: sql`people.archived <> ${archived}` }),
    async run({ target }, scope) {
      const [first, ...others] = await updateRecords(
        people,
        target.map(({ id }) => ({ id, archived })),
        scope,
      );
      if (!first) {
        throw new Refusal(
          'conflict',
          `${target.length > 1 ? 'They are' : `${target[0]?.name} is`} ${archived ? 'archived already' : 'not archived'}.`,
        );
      }
      const who = others.length > 0 ? counted(others.length + 1, 'person', 'people') : first.name;
      return reply(say`${archived ? 'Archived' : 'Restored'} ${strong(who)}.`, note`${consequence}`);
    },
  });

export const archiveCommands = [
  archiving(
    'archive',
    true,
    'End a leaver’s access and keep their history',
    'They have no access now. Their history is kept.',
  ),
  archiving('restore', false, 'Bring back an archived person', 'They have the access that they had before.'),
];
