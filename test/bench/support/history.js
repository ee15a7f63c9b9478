const MADE_BY = {
  leave_requests: ['person_id', 'leave apply'],
  expenses: ['person_id', 'expense add'],
  tasks: ['owner_id', 'task add'],
  events: ['owner_id', 'event add'],
  reminders: ['author_id', 'remind'],
};
const LOOK_UPS_EACH = 10;

const timing = (instant) =>
  `jsonb_build_object('zone', 'UTC', 'start', to_char(${instant}, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))`;

/** This many rows a person, on days from a year ago to a month ahead, oldest first. */
const spread = (each, size) => `(
  select row_number() over (order by day, person) as id, * from (
    select person, current_date - 365 + (turn * 395 / ${each} + abs(hashint4(person)) % (395 / ${each})) as day
    from generate_series(1, ${size}) as person, generate_series(0, ${each - 1}) as turn) as days) as made`;

const journalled = (table, [author, command]) => `
  with logged as (
    insert into activity (office_id, event_key, at, via, actor_id, command, text, changed, undo_state, needs)
    select 1, '${table} ' || id, now() - interval '365 days' * (1 - id::real / max(id) over ()), 'slack', ${author},
      '${command}', id, true, 'done', '[{"permission": "member"}]'
    from ${table} order by id returning id, text::integer as row_id)
  insert into journal (office_id, change_id, table_name, row_id, after)
  select 1, logged.id, '${table}', row_id, to_jsonb(${table}) - 'office_id' from logged join ${table} on ${table}.id = row_id;
  insert into counters select 1, '${table}', max(id) from ${table}`;

/**
 * For each person: four leave requests, two expenses, two tasks, an event with three guests and a reminder,
 * each with its command and journal entry, and ten commands that changed nothing.
 */
export const yearOfHistory = (size) => [
  `insert into leave_requests (office_id, id, person_id, type, first_day, last_day, dates, days, status, decider_id)
   select 1, id, person, 'annual', day, day, array[day], (extract(isodow from day) < 6)::integer, 'approved', 1 + (person + 5) / 8
   from ${spread(4, size)}`,
  `insert into expenses (office_id, id, person_id, amount, category, date, status, decider_id)
   select 1, id, person, 10 + id % 90, 'travel', least(day, current_date), 'approved', 1 + (person + 5) / 8
   from ${spread(2, size)}`,
  `insert into tasks (office_id, id, title, due, status, owner_id)
   select 1, id, 'Task ' || id, ${timing(`day + time '09:00'`)}, case when day < current_date then 'done' else 'open' end, person
   from ${spread(2, size)}`,
  `insert into events (office_id, id, title, schedule, ending, remind, owner_id)
   select 1, id, 'Meeting ' || id, ${timing(`day + time '10:00'`)}, ${timing(`day + time '11:00'`)}, 0, person
   from ${spread(1, size)}`,
  `insert into event_guests
   select 1, id * 3 + seat, id, 1 + (owner_id + seat) % ${size} from events, generate_series(0, 2) as seat;
   insert into counters select 1, 'event_guests', max(id) from event_guests`,
  `insert into reminders (office_id, id, author_id, person_id, text, schedule, next_at)
   select 1, id, person, person, 'Reminder ' || id, ${timing(`day + time '09:00'`)},
     case when day > current_date then day + time '09:00' end
   from ${spread(1, size)}`,
  ...Object.entries(MADE_BY).map(([table, madeBy]) => journalled(table, madeBy)),
  'update activity set latest_id = id',
  `insert into activity (office_id, event_key, at, via, actor_id, command, text)
   select 1, 'look-up ' || id, least(day, current_date), 'slack', person, 'agenda', 'agenda' from ${spread(LOOK_UPS_EACH, size)}`,
];
