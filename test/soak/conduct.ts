import { isConfirmed, nameOf } from './checks.ts';

/** Repeated events and lost connections break these rules, through no fault of the bot. */
const isOfAcknowledging = (rule) => rule.includes('acknowledged');

/** What a database or a platform that is failing gives. Any other error in the log is the bot's own. */
const OUTAGE =
  /^(WebAPI\w+|RateLimited|HTTPError|SocketError|AbortError|DOMException) |^\w+ (57P0\d|ENOENT|EPIPE|ECONNRESET|ECONNREFUSED) |Connection terminated|not queryable|trying to connect|has been discarded|No answer within/;

/** An outage brings an apology. An earlier story's preview can run late, and replace this one's. */
const isExcused = ({ text }) => /^Sorry, |preview has been .* replaced/.test(text);

function ownErrorsIn(log) {
  const entries = log.flatMap((line) =>
    /^\w+ {"level":[56]0/.test(line) ? JSON.parse(line.replace(/^\w+ /, '')) : [],
  );
  const described = entries.map(({ error = {}, msg }) => `${error.type} ${error.code} ${error.message} (${msg})`);
  return [...new Set(described.filter((text) => !OUTAGE.test(text)))];
}

export function checkConduct({ fleet, chats }, stories, disconnected) {
  const refusals = stories.flatMap((story) => {
    const step = story.steps.at(-1);
    const replies = story.repliesTo(step);
    // A second press is refused if the first took effect, whose own answer may be lost.
    if (isConfirmed(story, step) || step.events.length > 1) return [];
    return replies.filter((reply) => !isExcused(reply)).map(({ text }) => `${nameOf(story)}, ${step.title}: ${text}`);
  });
  const overwritten = stories.flatMap((story) =>
    story.steps
      .filter(({ confirmation, confirmed }) => confirmation && story.messages(confirmed).length === 0)
      .map(({ title }) => `${nameOf(story)}, ${title}: the confirmation was overwritten`),
  );
  return {
    title: 'The processes behaved',
    figures: `${fleet.failedStarts.length} starts failed and were tried again`,
    wrong: [
      ...fleet.crashes.map((lastWords) => `A process ended by itself:\n${lastWords}`),
      ...chats.flatMap(({ server }) => server.violations.filter((rule) => !isOfAcknowledging(rule))),
      ...disconnected.map(({ platform }) => `A process never connected to ${platform} again`),
      ...ownErrorsIn(fleet.log),
      ...refusals,
      ...overwritten,
    ],
  };
}
