import { choiceOf, Doubt, leavingOut, mappingOf } from '../../files/choices.ts';
import type { Source } from '../../files/columns/contacts.ts';
import { orderAmong, plainDate } from '../../files/columns/dates.ts';
import type { Column } from '../../files/columns/profile.ts';
import { anyWord, fold, HINTS, wholly } from '../../files/columns/vocabulary.ts';
import { forEachInSlices } from '../../files/slices.ts';
import type { Cell, TableRow } from '../../files/table.ts';
import type { DateOrder } from '../../values/time/reading.ts';
import { dayAt } from '../../values/time/zone.ts';
import { inWords } from '../../values/words.ts';
import type { Matching } from './matching.ts';
import type { Options } from './options.ts';
import { neverAfter } from './roles/days.ts';

type Row = { cells: readonly Cell[] };

const YEARS_AHEAD = 20;
const MOST_STATUSES = 20;
const REHIRED = anyWord('re_hire*');
const GONE = anyWord(`
  archived terminat* termed inactive not_active non_active deactivated suspended disabled former ex leaver left
  resign* retire* dismissed fired laid_off redundant offboarded separated deceased exited quit departed deleted
  deprovisioned alumni inaktiv ausgeschieden ausgetreten gekündigt ehemalig* sorti* parti inactif démission*
  licencié* retraité* inactivo inactiva baja despedid* cesad* inativ* desligad* demitid* cessat* dimess* inattiv*
  uit_dienst inactief slutat zwolnion* nieaktywn* уволен* 离职 退職 퇴사 pasif ayrıl* nonaktif non_aktif tidak_aktif
  keluar berhenti neaktivní ukončen* inaktív kilépett inactiv avslutad sluttet desvinculad* retirad* licenziat*
  aposentad* звільнен* неактив* đã_nghỉ nghỉ_việc 離職 퇴직`);
const STAYING = anyWord(`
  active employed current working enabled leave loa maternity parental sabbatical probation* onboarding future
  pending new notice invited member admin owner guest bot full_time part_time ft pt permanent regular temp*
  contract* intern* casual seasonal exempt freelanc* confirmed salaried hourly trainee apprentice employee staff
  remote aktiv* actif présent cadre cdi cdd activo activa ativ* attiv* actief in_dienst aktywn* работает 在职 在籍 재직
  aktif activ aktivní tetap kontrak efetivo férias vacaciones licencia afastad* congé elternzeit urlaub актив*
  працює đang_làm 在職 休職 试用 휴직`);
const NOT_YET = anyWord('pending future notice to_be rehire*');
const NOT_OF_WORK = anyWord(
  'marit* civil familien* visa citizen* tax veteran* relation* pay* insur* train* review* flsa sync*',
);
const NOT_OF_THE_PERSON = anyWord('eligib* rehire* salary');
const FILLER = wholly(
  'is has currently still account employee employment emp user worker staff company flag y n yn or',
);
const FAMILY = wholly('single married divorced widowed separated');
const ACTIVE_HEADER = anyWord(`
  active enabled employed current aktiv actif activo ativo attivo actief aktif aktywny activ activa ativa активен`);
const YES = wholly(`
  yes y true 1 x ja oui si sim tak да ya evet igen ano kyllä 是 はい wahr vrai verdadero`);
const NO = wholly(`
  no n false 0 nein non nee não nie нет tidak hayır nem ne nej nei 否 いいえ falsch faux falso`);

const isFlag = (column: Column): boolean => column.mostly((text) => YES.test(fold(text)) || NO.test(fold(text)));
/** Systems number their statuses each in its own way. */
const isCode = (column: Column, text: string): boolean => column.hints(HINTS.status) && /^\d+$/.test(text);
const saysGone = (text: string): boolean => GONE.test(fold(text)) && !NOT_YET.test(fold(text));

/** The day, if it is a real one. Some systems write 0000-00-00, 1900-01-01 or 9999-12-31 for none. */
function dayIn(text: string, order: DateOrder, today: string): string | undefined {
  const { day } = plainDate(text, order, Number(today.slice(0, 4)) + YEARS_AHEAD);
  return /^\d{4}-\d\d-\d\d$/.test(day) && day > '1971' && day < '2999' ? day : undefined;
}

function statusColumns(matching: Matching): Column[] {
  const named = matching.columnsFor('archived');
  if (matching.isMapped('archived')) return named;
  const isStatus = (column: Column): boolean => {
    if (column.hints(NOT_OF_WORK) || column.mostly((text) => FAMILY.test(fold(text))) || column.holdsDays) return false;
    if (named.includes(column)) return true;
    // Billing Active or Left Handed says nothing of whether someone works here.
    const said = column.words.split(' ').filter((word) => !FILLER.test(word));
    if (isFlag(column)) return said.length <= 1 && column.hints(ACTIVE_HEADER, HINTS.left, GONE, HINTS.status);
    if (column.hints(HINTS.identifier, HINTS.reason, HINTS.type, NOT_OF_THE_PERSON)) return false;
    const isTelling = column.mostly((text) => saysGone(text) || STAYING.test(fold(text)));
    const isLocation = column.hints(HINTS.place) && !isTelling;
    return (
      column.distinct.length <= MOST_STATUSES &&
      column.holdsText &&
      !isLocation &&
      (column.hints(HINTS.status) || (isTelling && column.values.some(saysGone) && !column.hints(HINTS.description)))
    );
  };
  return [...named, ...matching.free].filter(isStatus);
}

function leavingColumn(matching: Matching, hasStatus: boolean): Column | undefined {
  const days = matching.free.filter((column) => column.holdsDays || column.mostly((text) => /^0000-/.test(text)));
  const isOfSomethingElse = anyWord('probation* trial visa contract review notice leave');
  const [named = days.find((one) => one.hints(HINTS.left) && !one.hints(isOfSomethingElse))] =
    matching.columnsFor('leaving');
  if (named || hasStatus) return named;
  const [started] = matching.columnsFor('started');
  const unknown = days.filter(
    (one) => one.filled < 0.8 && !one.hints(HINTS.born, HINTS.hired, HINTS.paperwork, isOfSomethingElse),
  );
  const likely = unknown.find((column) => started && neverAfter(started, column));
  if (!likely) return undefined;
  throw new Doubt(`Is ${likely.shown} the day on which someone left?`, [
    choiceOf('Yes, they left then', 'map', mappingOf(likely, 'leaving')),
    leavingOut('No', [likely]),
  ]);
}

/** Reads from a row whether someone has left, and when. */
class Leavers {
  readonly statuses: Column[];
  readonly leaving: Column | undefined;
  readonly today: string;
  readonly #order: DateOrder;
  readonly #starts: Column[];
  readonly #given: string[];
  readonly #verdicts = new Map<string, 'gone' | 'active' | undefined>();

  constructor(matching: Matching, options: Options) {
    const { scope, columns } = matching;
    const days = columns.filter((column) => column.holdsDays);
    this.statuses = statusColumns(matching);
    this.leaving = leavingColumn(matching, this.statuses.length > 0);
    this.today = dayAt(scope.now, scope.zone);
    this.#order =
      options['date-order'] ??
      orderAmong(
        days.flatMap(({ distinct }) => distinct),
        scope.reading.dateOrder,
      );
    this.#starts = [...matching.columnsFor('started'), ...days.filter((column) => column.hints(REHIRED))];
    this.#given = options.left?.map(fold) ?? [];
  }

  /** A last day before a start belongs to an earlier employment. */
  lastDayOf(row: Row): string | undefined {
    const dayUnder = (column: Column): string | undefined => dayIn(column.in(row), this.#order, this.today);
    const day = this.leaving?.in(row) ? dayUnder(this.leaving) : undefined;
    return day && this.#starts.every((column) => (dayUnder(column) ?? '') <= day) ? day : undefined;
  }

  isPastLastDay(row: Row): boolean {
    return (this.lastDayOf(row) ?? this.today) < this.today;
  }

  hasLeft(row: Row): boolean {
    const verdicts = this.statuses.map((column) => this.#verdictOn(column, column.in(row)));
    return verdicts.includes('gone') || (!verdicts.includes('active') && this.isPastLastDay(row));
  }

  #verdictOn(column: Column, text: string): 'gone' | 'active' | undefined {
    const key = `${column.index} ${text}`;
    if (!this.#verdicts.has(key)) {
      const word = fold(text);
      const meansActive = column.hints(ACTIVE_HEADER, HINTS.status) && !column.hints(GONE, HINTS.left);
      const isFlagged = (meansActive ? NO : YES).test(word) && !isCode(column, text);
      const isGone = this.#given.includes(word) || saysGone(text) || isFlagged;
      this.#verdicts.set(key, isGone ? 'gone' : ACTIVE_HEADER.test(word) ? 'active' : undefined);
    }
    return this.#verdicts.get(key);
  }
}

async function askAboutStatuses(leavers: Leavers, rows: readonly TableRow[]): Promise<void> {
  for (const column of leavers.statuses) {
    const all = new Set<string>();
    let hasLastDays = false;
    await forEachInSlices(rows, (row) => {
      if (column.in(row)) all.add(column.in(row));
      hasLastDays ||= !!leavers.lastDayOf(row);
    });
    // Where the leavers have a last day, the other statuses are of those who stay.
    if (hasLastDays || all.size === 1 || all.size > MOST_STATUSES) continue;
    const isKnown = (text: string): boolean =>
      !isCode(column, text) && [GONE, STAYING, YES, NO].some((words) => words.test(fold(text)));
    const unknown = [...all].filter((text) => !isKnown(text));
    if (unknown.length === 0) continue;
    throw new Doubt(`Under ${column.label}, which of these means that someone has left?`, [
      ...unknown.slice(0, 6).map((text) => choiceOf(text, 'left', text)),
      ...(unknown.length > 1 && unknown.length < all.size ? [choiceOf('All of them', 'left', ...unknown)] : []),
      choiceOf('None of them', 'left', 'none'),
    ]);
  }
}

/** Works out who has left, from every column that speaks of it: a status, a flag, a last day. */
export async function findLeavers(matching: Matching, options: Options): Promise<void> {
  const leavers = new Leavers(matching, options);
  const { statuses, leaving } = leavers;
  const telling = [...statuses, ...(leaving ? [leaving] : [])];
  const take: Source['take'] = (cells) => [leavers.hasLeft({ cells }) ? 'yes' : 'no'];
  matching.fix('archived', telling[0] && { field: 'archived', columns: telling.map(({ index }) => index), take });
  if (telling.length === 0) return;

  const rows = matching.table.rows.filter(({ aside }) => !aside);
  if (!options.left) await askAboutStatuses(leavers, rows);
  const isOverruled = (row: Row): boolean => leavers.isPastLastDay(row) && !leavers.hasLeft(row);
  let count = 0;
  await forEachInSlices(rows, (row) => {
    count += Number(leavers.hasLeft(row));
    if (isOverruled(row)) row.remark = 'a past leaving date is passed over, since the status is active';
  });
  if (leaving)
    matching.fix('leaving', {
      field: 'leaving',
      columns: [leaving.index],
      take: (cells) => (leavers.lastDayOf({ cells }) && !isOverruled({ cells }) ? [leaving.in({ cells })] : []),
    });
  const by = `going by ${inWords(telling.map(({ label }) => label))}`;
  const text = count === 0 ? `none, ${by}` : `${count.toLocaleString('en')}, ${by}. They come in archived.`;
  matching.decisions.push({ label: 'Leavers', text });
}
