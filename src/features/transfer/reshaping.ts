import type { Scope } from '../../engine/index.ts';
import { keyOf } from '../../files/columns/spellings.ts';
import type { LayoutContext } from '../../files/layouts/context.ts';
import { withMomentsJoined } from '../../files/layouts/event-list.ts';
import { daysOfHolidays } from '../../files/layouts/holiday-list.ts';
import { leaveOfChart } from '../../files/layouts/leave-chart.ts';
import { shiftsOfRota } from '../../files/layouts/rota.ts';
import { RotaCells } from '../../files/layouts/rota-cells.ts';
import { withHoursApart } from '../../files/layouts/shift-list.ts';
import { withDatesOfWeek, withEndsApart, withLastDay, withWholeDates } from '../../files/layouts/stretches.ts';
import type { Table } from '../../files/table.ts';
import type { Kind } from '../../records/index.ts';
import { dayAt } from '../../values/time/zone.ts';
import type { Directory } from './directory.ts';
import { meaningsIn } from './meanings.ts';
import { spellingsFor } from './name-spellings.ts';
import type { Options } from './options.ts';

function asList(kind: Kind, found: Table, people: Directory, options: Options, scope: Scope): Table {
  if (found.noun === 'event') return kind.transfer?.fromCalendar?.(found, scope) ?? found;
  if (!['event', 'shift', 'leave', 'holiday'].includes(kind.noun)) return found;
  const spell = spellingsFor(people);
  const context: LayoutContext = {
    starting: options.starting,
    today: dayAt(scope.reading.now, scope.zone),
    zone: scope.office.zone,
    order: options['date-order'] ?? scope.reading.dateOrder,
    isPerson: (text) => people.find(spell(text)).length > 0,
  };
  const table = withWholeDates(found);
  if (kind.noun === 'event') return withMomentsJoined(table, context);
  if (kind.noun === 'holiday') return daysOfHolidays(withEndsApart(table), options.only ?? [], context);
  if (kind.noun === 'leave') return leaveOfChart(table, context) ?? withLastDay(withEndsApart(table), context);
  const cells = new RotaCells(table, meaningsIn(options.means), context.isPerson);
  const dated = withDatesOfWeek(table, context);
  return { ...(shiftsOfRota(dated, cells, context) ?? withHoursApart(dated, cells, context)), choices: cells.choices };
}

/** A table with a row for each record, from one that is laid out otherwise: a calendar, a rota or a wall chart. */
export function reshaped(kind: Kind, found: Table, people: Directory, options: Options, scope: Scope): Table {
  const list = asList(kind, found, people, options, scope);
  const has = ({ headers }: Table, header: string): boolean => headers.map(keyOf).includes(keyOf(header));
  // Whoever maps a column by its name wants it as it stands.
  return !found.noun && options.map?.some(({ header }) => has(found, header) && !has(list, header)) ? found : list;
}
