import {
  type Block,
  echo,
  joined,
  labelled,
  line,
  plainText,
  type Scope,
  say,
  strong,
  type Text,
} from '../../engine/index.ts';
import { type Choice, choiceOf, type Decision } from '../../files/choices.ts';
import { headerOf } from '../../files/columns/profile.ts';
import { importing, labelOf, loadRecords, present } from '../../records/index.ts';
import { counted } from '../../values/words.ts';
import type { OrderOfColumn } from './conventions.ts';
import { encodingOf } from './encoding.ts';
import { ownerFieldOf } from './matching.ts';
import type { Plan } from './plan.ts';
import type { Findings } from './report.ts';
import { byCause, some } from './wording.ts';

const HEADERS_SHOWN = 30;
const FIRST_ROWS = 3;
const ORDERS = { dmy: 'day first', mdy: 'month first' };
const BASES: Record<OrderOfColumn['basis'], string> = {
  given: 'as you asked',
  column: 'as its dates show',
  file: 'like the file’s other dates, since its own could be read either way',
  run: 'since only then are its dates close together',
  office: 'the office’s setting, since its dates could be read either way',
  mixed: 'both orders occur, so a date that could be either is rejected',
};

/** The headers that feed each field, less those of empty columns. */
export function headersByField({ sources, table, columns }: Plan): [string, string[]][] {
  const isUsed = (column: number): boolean => columns.some(({ index }) => index === column);
  return sources
    .map((source): [string, string[]] => [source.field, source.columns.filter(isUsed).map((at) => headerOf(table, at))])
    .filter(([, headers]) => headers.length > 0);
}

function dateOrder(orders: OrderOfColumn[]): Decision {
  const told = ({ order, basis }: OrderOfColumn): string =>
    `${order ? `${ORDERS[order]} (${order}), ` : ''}${BASES[basis]}`;
  const texts = [...new Set(orders.map(told))].map((text) => {
    const fields = orders.filter((one) => told(one) === text).map(({ field }) => field);
    return `${fields.join(', ')}: ${text}`;
  });
  const doubted = orders.filter(({ basis }) => /office|mixed|run/.test(basis));
  const others = (['dmy', 'mdy'] as const).filter((order) => doubted.some((one) => one.order !== order));
  return {
    label: 'Date order',
    text: texts.join('; '),
    otherwise: others.map((order) => choiceOf(`Dates are ${ORDERS[order]}`, 'date-order', order)),
  };
}

/** The defaults that stand in where the file has no column. */
function defaultsOf({ kind, sources }: Plan): Decision[] {
  const lacks = (name: string | undefined): boolean =>
    !!name && !!kind.fields[name]?.fallback && !sources.some(({ field }) => field === name);
  const isPersonal = sources.some(({ field, columns }) => field === 'personal' && columns.length === 0);
  return [
    lacks(ownerFieldOf(kind)) && !isPersonal && { label: 'Whose', text: 'yours, since no column names a person' },
    lacks('date') && { label: 'Date', text: 'today, since no column has days' },
    lacks('type') && kind.noun === 'leave' && { label: 'Type', text: 'annual, since no column gives one' },
  ].filter((decision) => decision !== false);
}

function decisionsIn({ contents, plan, conventions, fileName }: Findings): Decision[] {
  const { table, leftOut, otherTables } = plan;
  const rowCount = new Set(table.rows.map(({ number }) => number)).size;
  const file = [echo(fileName), contents.format, table.name && echo(table.name), counted(rowCount, 'row')];
  const hasNoHeader = table.headers.length > 0 && !table.headers.some(Boolean);
  const columns = headersByField(plan).map(
    ([field, headers]) => `${headers.slice(0, HEADERS_SHOWN).join(' + ')} → ${field}`,
  );
  const unused = byCause(leftOut).map(
    ([cause, all]) =>
      `${some(
        all.map(({ header }) => header),
        HEADERS_SHOWN,
      )} (${cause})`,
  );
  const others = otherTables.map(({ name, rows }) => `${echo(name)} (${counted(rows.length, 'row')})`);
  const sheets = otherTables.filter(({ name, noun }) => name && !noun).slice(0, 2);
  return [
    { label: 'File', text: [...file, hasNoHeader && 'no header'].filter(Boolean).join(', ') },
    ...plan.decisions,
    ...defaultsOf(plan),
    ...conventions.decisions,
    dateOrder(conventions.orders),
    { label: 'Columns', text: table.isStatement || contents.format === 'iCalendar' ? '' : columns.join('; ') },
    { label: 'Left out', text: unused.join('; ') },
    encodingOf(contents),
    {
      label: 'Not read',
      text: some(others, 10),
      otherwise: sheets.map(({ name }) => choiceOf(`Read ${name} instead`, 'sheet', name)),
    },
  ].filter(({ text }) => text);
}

/** The first records as they have just been stored, with every field that the file fills. */
async function firstRows({ plan: { kind, sources }, entries }: Findings, scope: Scope): Promise<Block[]> {
  const taken = entries.filter(({ outcome }) => outcome === 'added' || outcome === 'updated');
  const ids = taken
    .filter(({ isForecast }) => !isForecast)
    .slice(0, FIRST_ROWS)
    .flatMap(({ id }) => id ?? []);
  const rows = await loadRecords(kind, ids, scope);
  const records = await present(kind, rows, scope);
  const names = [...new Set([...kind.columns, ...sources.map(({ field }) => field)])].filter(
    (name) => name !== 'personal' && (name !== ownerFieldOf(kind) || sources.some(({ field }) => field === name)),
  );
  const lines = ids.flatMap((id): Text[] => {
    const record = records.find((one) => one.id === id);
    if (!record) return [];
    const parts = names.flatMap((name): Text[] => {
      const own = kind.transfer?.inPreview?.[name]?.({ ...rows.find((row) => row.id === id) });
      const text = own ? [own] : importing.cellOf(kind, record, name);
      if (!plainText(text) || record.data[name] === (kind.fields[name]?.unremarkable ?? null)) return [];
      return [
        kind.columns.includes(name) && kind.fields[name]?.type.kind !== 'number'
          ? text
          : line`${labelOf(name).toLowerCase()} ${text}`,
      ];
    });
    return [line`• ${joined(parts, ' · ')}`];
  });
  const heading = taken.length > lines.length ? `The first ${lines.length}, as they will be stored:` : 'As stored:';
  return lines.length > 0 ? [say`${strong(heading)}\n${joined(lines, '\n')}`] : [];
}

export async function howItWasRead(findings: Findings, scope: Scope): Promise<{ blocks: Block[]; choices: Choice[] }> {
  const decisions = decisionsIn(findings);
  return {
    blocks: [...(await firstRows(findings, scope)), labelled(decisions.map(({ label, text }) => [label, text]))],
    choices: [...decisions.flatMap(({ otherwise = [] }) => otherwise), ...findings.plan.offers],
  };
}
