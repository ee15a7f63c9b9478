import { isKnownHeader, keyOf } from '../columns/spellings.ts';
import { type Cell, numberAsText, type Table, TableBuilder, textOf } from '../table.ts';

type Branch = Record<string, unknown>;
type Field = [header: string, value: Cell];

/** The names under which files keep each kind of record. */
const GROUPS: Record<string, RegExp> = {
  person: /^(persons?|people|contacts?|employees?|members?|users?|staff)(list)?$/,
  candidate: /^(candidates?|applicants?)(list)?$/,
  debtor: /^(debtors?|debts)(list)?$/,
  group: /^(groups?|modules?)(list)?$/,
  event: /^(events?|meetings?|appointments?)(list)?$/,
  task: /^(tasks?|assignments?|todos?)(list)?$/,
  shift: /^(shifts?|schedules?)(list)?$/,
  expense: /^(expenses?)(list)?$/,
  company: /^(company|companies)(list)?$/,
  job: /^(jobs?|joboffers?)(list)?$/,
  tag: /^tags?(list)?$/,
};
/** What holds such a child is no record itself, even if it has a name. */
const ENVELOPE = /^(person|candidate|debtor|data|results?|records|rows|items|entries)$/i;
/** Levels that only wrap a record's own fields. */
const WRAPPER = /^(profile|attributes|properties|fields|details|contact|contactinfo|personal|work)$/i;

const nounOfGroup = (name: string): string | undefined =>
  Object.keys(GROUPS).find((noun) => GROUPS[noun]?.test(keyOf(name)));

const isBranch = (node: unknown): node is Branch => typeof node === 'object' && node !== null && !Array.isArray(node);

const branchesIn = (node: unknown): Branch[] => [node].flat(2).filter(isBranch);

/** A record's values by their paths. `{ "value": 5 }` and `<phone private="no">5</phone>` are just their value. */
function flatten(node: unknown, path: string): Field[] {
  if (Array.isArray(node))
    return node.flatMap((item) => flatten(item, path)).map(([header, value]) => [header, [value].flat()]);
  if (!isBranch(node)) return [[path, typeof node === 'number' ? numberAsText(node) : String(node ?? '')]];
  const entries = Object.entries(node).filter(([key, value]) => key !== '#text' || String(value).trim());
  const prefix = path && !WRAPPER.test(path) ? `${path}.` : '';
  const inner = entries.length === 1 ? entries[0] : entries.find(([key]) => key === '#text' || key === 'value');
  if (prefix && inner) return flatten(inner[1], path);
  return entries.flatMap(([key, value]) => flatten(value, prefix + key));
}

class Groups {
  readonly builders = new Map<string, TableBuilder>();
  readonly #own: readonly string[];
  readonly #nouns = new Map<string, string | undefined>();

  constructor(own: readonly string[]) {
    this.#own = own;
  }

  /** Finds the records at or under a node, however they are wrapped. */
  search(node: unknown, name: string): void {
    const branches = branchesIn(node);
    if (Array.isArray(node) && node.length === 0) this.#builder(name, this.#nounOf(name));
    const isList = branches.slice(0, 20).some((branch) => this.#isRecord(branch, name));
    for (const branch of branches) {
      if (isList) this.#add(branch, name, []);
      else
        for (const [key, child] of Object.entries(branch))
          this.search(child, this.#nounOf(key) || !this.#nounOf(name) ? key : name);
    }
  }

  #nounOf(name: string): string | undefined {
    if (!this.#nouns.has(name)) this.#nouns.set(name, nounOfGroup(name));
    return this.#nouns.get(name);
  }

  #isRecord(branch: Branch, name: string): boolean {
    const noun = this.#nounOf(name);
    const inner = Object.entries(branch).filter(([, child]) => branchesIn(child).length > 0);
    const isList = ([key, child]: [string, unknown]): boolean => {
      if (WRAPPER.test(key) && (noun || isBranch(child))) return false;
      return noun ? this.#nounOf(key) === noun : ENVELOPE.test(this.#nounOf(key) ?? key);
    };
    if (inner.some(isList)) return false;
    const ownFields = Object.entries(branch).flatMap(([key, child]) => {
      if (isBranch(child))
        return (noun && WRAPPER.test(key)) || /^(name|profile)$/.test(key)
          ? flatten(child, key).map(([header]) => header)
          : [];
      return branchesIn(child).length > 0 || key === '#text' ? [] : [key];
    });
    return inner.length === 0 ? ownFields.length > 0 : ownFields.some((key) => isKnownHeader(key, this.#own));
  }

  #add(record: Branch, name: string, inherited: Field[]): void {
    // In an export a lone element is one whole value, whatever separators it holds.
    const fields = flatten('ref' in record ? [record] : record, '');
    const textAt = (key: string): string => textOf(fields.find(([header]) => header === key)?.[1]);
    const noun = this.#nounOf(name);
    // One list of schedules holds both working days and days off.
    const isLeave = noun === 'shift' && /^leave$/i.test(textAt('type'));
    const own = isLeave ? fields.filter(([header]) => header !== 'type') : fields;
    this.#builder(isLeave ? 'leave' : name, isLeave ? 'leave' : noun).add([...inherited, ...own]);
    if (noun !== 'person') return;
    for (const [key, child] of Object.entries(record)) {
      if (!/^(group|event|task|shift|expense)$/.test(this.#nounOf(key) ?? '')) continue;
      for (const inner of branchesIn(child)) this.#add(inner, key, [['person', textAt('email') || textAt('name')]]);
    }
  }

  #builder(name: string, noun: string | undefined): TableBuilder {
    if (!this.builders.has(name)) this.builders.set(name, new TableBuilder(name, noun));
    return this.builders.get(name) as TableBuilder;
  }
}

/** A table for each group of records in parsed JSON or XML. */
export function tablesOfTree(root: unknown, own: readonly string[]): Table[] {
  const groups = new Groups(own);
  groups.search(root, '');
  return [...groups.builders.values()].map(({ table }) => table);
}
