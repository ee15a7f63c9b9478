import { isDeepStrictEqual } from 'node:util';
import { PLOTS } from './plots.ts';
import { TAKEOVER_LIMIT_SECONDS } from './takeover.ts';

/* Each check gives its title, the figures that it saw, and a line for each thing that is wrong. */

export const nameOf = ({ chat, kind, tag }) => `${chat.platform} ${kind} ${tag}`;
export const isConfirmed = (story, step) => Boolean(step.confirmation ?? story.messages(step.confirmed)[0]);

/** Gives each story the states of the records that hold its tag. */
export async function readStates(stories, query) {
  for (const [kind, { stored }] of Object.entries(PLOTS)) {
    const rows = await query(`select * from (${stored}) as stored order by state`);
    for (const story of stories.filter((each) => each.kind === kind))
      story.states = rows.filter(({ text }) => text.includes(story.tag)).map(({ state }) => state);
  }
}

/** An event that came again may have run then, whatever its first answer was. */
function wasToldNothingChanged(story, step) {
  const replies = story.repliesTo(step).filter(({ text }) => text.includes('Nothing was changed'));
  return replies.length >= step.events.length && !step.events.some(({ isRepeated }) => isRepeated);
}

/** A step without an answer may or may not have been taken, but not twice. */
function allowedStates(story) {
  const [last, before = { leaves: [] }] = story.steps.toReversed();
  if (isConfirmed(story, last)) return [last.leaves];
  return wasToldNothingChanged(story, last) ? [before.leaves] : [before.leaves, last.leaves];
}

export function checkChanges(stories) {
  const steps = stories.flatMap((story) => story.steps.map((step) => isConfirmed(story, step)));
  const unconfirmed = stories.filter((story) => !isConfirmed(story, story.steps.at(-1)));
  const stands = ({ states, steps }) =>
    isDeepStrictEqual(states, steps.at(-1).leaves) && !isDeepStrictEqual(states, steps.at(-2)?.leaves);
  return {
    title: 'No confirmed change was lost or applied twice',
    figures:
      `${steps.filter(Boolean).length} of ${steps.length} commands confirmed; ` +
      `of the other ${unconfirmed.length}, ${unconfirmed.filter(stands).length} took effect`,
    wrong: stories.flatMap((story) => {
      const allowed = allowedStates(story);
      if (allowed.some((states) => isDeepStrictEqual(states, story.states))) return [];
      const expected = allowed.map((states) => `[${states}]`).join(' or ');
      return `${nameOf(story)} holds [${story.states}], not ${expected}, after ${story.steps.at(-1).title}`;
    }),
  };
}

export function checkMessages(stories, occurrences) {
  const expectations = [
    ...occurrences,
    ...stories.flatMap((story) =>
      (PLOTS[story.kind].due?.(story.states) ?? []).map(([what, pattern, due]) => ({
        title: `${nameOf(story)}, ${what}`,
        due,
        arrived: story.messages(pattern).length,
      })),
    ),
  ];
  return {
    title: 'Every due message arrived once',
    figures: `${expectations.reduce((sum, { due }) => sum + due, 0)} messages and edits of cards were due`,
    wrong: expectations.flatMap(({ title, due, arrived }) =>
      arrived === due ? [] : `${title}: ${due} due, ${arrived} arrived`,
    ),
  };
}

export function checkTakeovers(takeovers) {
  const held = takeovers.filter(({ heldWork }) => heldWork).map(({ seconds }) => seconds);
  const slow = takeovers.filter(({ seconds }) => seconds >= TAKEOVER_LIMIT_SECONDS);
  const shown = (seconds) => (Number.isFinite(seconds) ? `${seconds.toFixed(1)} s` : 'never');
  const median = held.toSorted((one, other) => one - other)[Math.floor(held.length / 2)];
  return {
    title: `A dead process's work was taken over within ${TAKEOVER_LIMIT_SECONDS} s`,
    figures:
      `${held.length} of ${takeovers.length} kills struck in the middle of a post: median ${shown(median)}; ` +
      `slowest of all ${shown(Math.max(...takeovers.map(({ seconds }) => seconds)))}`,
    wrong: [
      ...(held.length === 0 ? ['No kill struck a process that held work'] : []),
      ...slow.map(({ seconds }) => `The work of one was taken over: ${shown(seconds)}`),
    ],
  };
}

/** The other checks would all pass on a run in which nothing happened. */
export function checkFlow({ stories, unfinished }, { planned, struck }) {
  const finished = stories.filter(({ isFinished }) => isFinished);
  return {
    title: 'Work flowed, and every fault struck',
    figures: `${finished.length} of ${stories.length} stories were played to their end`,
    wrong: [
      ...unfinished.map((name) => `No story of this kind was played to its end: ${name}`),
      ...(finished.length < stories.length / 4 ? ['Most stories broke off'] : []),
      ...(struck.length < planned.length ? [`Only ${struck.length} of ${planned.length} faults struck`] : []),
    ],
  };
}
