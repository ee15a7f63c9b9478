/** Channel reminders from a query of `office_id, id, author_id, channel, due`. The text names office and id. */
export const remindersFrom = (query) => `
  insert into reminders (office_id, id, author_id, channel, text, schedule, next_at)
  select office_id, id, author_id, jsonb_build_object('platform', 'slack', 'id', channel, 'name', channel),
    'number-' || office_id || '-' || id,
    jsonb_build_object('zone', 'UTC', 'start', to_char(due at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')),
    date_trunc('milliseconds', due)
  from (${query}) as wanted`;

/** Each of them that Slack has been sent so far, with the moment of its arrival by the wall clock. */
export const arrivalsAt = (slack) =>
  slack.calls.flatMap(({ name, body, at }) => {
    const number = name.endsWith('chat.postMessage') && body.text.match(/number-\d+-\d+/)?.[0];
    return number ? [{ number, body, at: performance.timeOrigin + at }] : [];
  });
