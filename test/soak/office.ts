import { forFaults } from '../faults/stage.ts';
import { lookFor, Transcript } from './transcript.ts';

/** Each admin is the manager of one member. Both platforms have the same people. */
export const PAIRS = [
  ['Ada', 'Ben'],
  ['Mia', 'Cleo'],
  ['Noor', 'Dev'],
  ['Omar', 'Eva'],
  ['Pia', 'Finn'],
  ['Raj', 'Gus'],
];
export const CHANNELS = ['north', 'south', 'east', 'west', 'upstairs', 'downstairs'];

/** A workspace with the soak's people and channels. Discord's must be there before the bot connects. */
export function furnish(workspace) {
  const chat = forFaults(workspace, CHANNELS);
  for (const name of PAIRS.flat()) chat.users[name] ??= chat.server.addUser(name);
  return { ...chat, transcript: new Transcript(chat.server) };
}

/** A command of Ada's, before any fault strikes. */
export async function arrange(chat, text, confirmation) {
  const event = chat.command('Ada', text);
  await event.deliver();
  const answer = await lookFor(() => chat.transcript.under(event.replyTo)[0], 60_000);
  if (!confirmation.test(answer?.text)) throw new Error(`"${text}" was answered: ${answer?.text}`);
}

export async function appoint(chat) {
  for (const [admin, member] of PAIRS) {
    if (admin !== 'Ada') await arrange(chat, `access grant @${admin} admin`, /admin/);
    if (chat.platform === 'discord') await arrange(chat, `access grant @${member} member`, /member/);
    await arrange(chat, `person edit @${member} manager:@${admin}`, /Saved/);
  }
}
