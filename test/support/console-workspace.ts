import { Session } from '../../adapters/console/session.ts';
import { plainBlocks } from '../../src/engine/reply/plain.ts';
import { textsIn } from '../../src/engine/reply/reply.ts';
import { freshEngine } from './engine.ts';

const read = ({ blocks, buttons = [], files = [] }) => ({
  text: plainBlocks(blocks),
  buttons,
  files,
  live: blocks
    .flatMap(textsIn)
    .flat()
    .flatMap((span) => (span.type === 'link' ? span.url : span.type === 'everyone' ? `@${span.word}` : [])),
});

/** The console, driven in the same words as the platforms' workspaces. */
export async function consoleWorkspace() {
  const bot = await freshEngine();
  const session = new Session(bot.engine, await bot.engine.offices.named('Acme'), 'Ada');
  const posted = [];
  const keep = (postings) => {
    for (const { type, to, message } of postings) {
      if (type === 'message') posted.push({ to, ...read(message) });
      else
        Object.assign(
          posted.findLast((each) => each.to === to),
          read(message),
          { isEdited: true },
        );
    }
  };
  const say = async (name, text, attachments = []) => {
    keep((await session.say(`:as ${name}`)).postings);
    session.attachments = attachments;
    const { answer, postings } = await session.say(text);
    keep(postings);
    if (answer.files?.length) posted.push({ to: `@${name}`, ...read(answer) });
    return read(answer);
  };
  await say('Ada', 'help');
  for (const name of ['Ben', 'Cleo', 'Mia']) await session.say(`:as ${name}`);

  const workspace = {
    platform: 'console',
    say,
    write: say,
    press: (name, label) => say(name, `:press ${label}`),
    messages: (to) => posted.filter((message) => message.to === to),
  };
  return {
    workspace,
    bot: { ...bot, setClock: async (instant) => keep((await session.say(`:clock ${instant}`)).postings) },
  };
}
