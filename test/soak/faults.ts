import { setTimeout as sleep } from 'node:timers/promises';
import { timeTakeover } from './takeover.ts';
import { lookFor } from './transcript.ts';

/** A fault that has found nothing to strike by then is called off, and does not count. */
const ARMED_MS = 10_000;

const EDITS = /chat\.update|PATCH .*\/channels\//;
const LOOKS = /conversations\.history|GET .*\/messages/;
const CONNECTING =
  /connections\.open|conversations\.open|users\.info|users\/@me\/channels|\/members\/|gateway|auth\.test/;

/** Resolves to the call that was struck, if any. */
async function failCall({ server }, how, options) {
  let isArmed = true;
  const struck = server.fail(/./, how, { ...options, when: (call) => isArmed && options.when(call) });
  const call = await Promise.race([struck, sleep(ARMED_MS)]);
  isArmed = false;
  return call;
}

/** Waits a while for a call of one sort, so that the rare ones are struck too, and then takes any. */
function failSomeCall({ chats }, random, how, options) {
  const chat = random.pick(chats);
  const wanted = random.pick([chat.posting, chat.posting, chat.posting, EDITS, LOOKS, CONNECTING, /./]);
  const takesAnyAt = performance.now() + 2_000;
  const when = ({ name, at }) => wanted.test(name) || at > takesAnyAt;
  return failCall(chat, how, { ...options, when });
}

/** A post of the outbox, as against a reply: only its messages name a sender or a request. */
const isUnprompted = ({ body }) => /Reminder from|asks for repayment|approved your request/.test(JSON.stringify(body));

async function kill({ fleet, postgres, takeovers }, name, { heldWork }) {
  const killedAt = performance.now();
  await fleet.kill(name);
  takeovers.push(timeTakeover(killedAt, postgres.query).then((seconds) => ({ seconds, heldWork })));
  return true;
}

/** So that one process is always left to take over. */
const canSpareOne = ({ fleet }) => fleet.ready.size > 1;

/** By name: their share of a thousand, and how to inject one. `strike` resolves to whether it struck. */
export const FAULTS = {
  'kill -9, in the middle of a post': {
    share: 16,
    async strike(stage, random) {
      const chat = random.pick(stage.chats);
      const when = (call) =>
        canSpareOne(stage) && stage.fleet.ready.has(call.caller) && chat.posting.test(call.name) && isUnprompted(call);
      const call = await failCall(chat, 'hang', { accepted: random.chance(0.5), when });
      return stage.fleet.ready.has(call?.caller) && kill(stage, call.caller, { heldWork: true });
    },
  },
  'kill -9, at any moment': {
    share: 10,
    strike: async (stage, random) =>
      (await lookFor(() => canSpareOne(stage), ARMED_MS)) &&
      kill(stage, random.pick([...stage.fleet.ready.keys()]), { heldWork: false }),
  },
  'Postgres restart': {
    share: 6,
    strike: ({ postgres }, random) => postgres.restart('fast', random.between(0, 2_000)).then(() => true),
  },
  'Postgres crash': {
    share: 10,
    strike: ({ postgres }, random) => postgres.restart('immediate', random.between(0, 2_000)).then(() => true),
  },
  'dropped answer': {
    share: 170,
    strike: (stage, random) =>
      failSomeCall(stage, random, random.pick(['drop', 'drop', 'cut']), { accepted: random.chance(0.7) }),
  },
  'late answer': {
    share: 125,
    strike: (stage, random) =>
      failSomeCall(stage, random, { lateByMs: random.between(500, 4_000) }, { accepted: random.chance(0.5) }),
  },
  'no answer': {
    share: 30,
    strike: (stage, random) => failSomeCall(stage, random, 'hang', { accepted: random.chance(0.7) }),
  },
  'status 429': {
    share: 150,
    strike: (stage, random) => failSomeCall(stage, random, 429, { retryAfter: random.between(1, 3) }),
  },
  'status 500': {
    share: 170,
    strike: (stage, random) => failSomeCall(stage, random, 500, { accepted: random.chance(0.5) }),
  },
  'repeated event': {
    share: 233,
    async strike({ traffic }, random) {
      // The newest may still be running.
      const { chat, event } = (random.chance(0.3) ? traffic.recent.at(-1) : random.pick(traffic.recent)) ?? {};
      if (!chat?.server.sockets.size) return false;
      event.isRepeated = true;
      void event.deliver();
      return true;
    },
  },
  'gateway reconnect': {
    share: 80,
    async strike({ chats }, random) {
      const { server } = random.pick(chats);
      const socket = random.pick([...server.sockets]);
      if (!socket) return false;
      if (random.chance(0.5)) server.refreshSockets([socket]);
      else {
        server.sockets.delete(socket);
        socket.terminate();
      }
      return true;
    },
  },
};
