import { passGate } from '../../engine/access/authorise.ts';
import { command } from '../../engine/command.ts';
import { echo } from '../../engine/fields/faults.ts';
import { optional, repeated } from '../../engine/fields/field.ts';
import { choice, text } from '../../engine/fields/text-types.ts';
import { valueType } from '../../engine/fields/value-type.ts';
import { LIMITS } from '../../engine/limits.ts';
import { Refusal } from '../../engine/refusal.ts';
import { code, line } from '../../engine/reply/spans.ts';
import { askFirst, type Scope } from '../../engine/scope.ts';
import { readFile } from '../../files/off-thread.ts';
import type { Kind } from '../../records/kind.ts';
import { isPlainAdd } from '../../records/verbs/add.ts';
import { Misread } from '../../values/misread.ts';
import { conventionsOf } from './conventions.ts';
import { Importer } from './importer.ts';
import { kindNamed, refusingAs } from './kinds.ts';
import { dataImport } from './permissions.ts';
import { type Mapping, ownHeadersOf, planImport } from './plan.ts';
import { report } from './report.ts';

const mapping = valueType<Mapping>({
  kind: 'text',
  example: '"Team=department"',
  read(typed) {
    const [, header, field = ''] = typed.match(/^(.+)=([^=]*)$/s) ?? [];
    if (!header) throw new Misread('it needs a header, an equals sign and a field');
    return { header: header.trim(), field: field.trim().toLowerCase() };
  },
});

const encoding = valueType({
  kind: 'text',
  example: 'windows-1250',
  async read(typed) {
    if (!(await import('../../files/decode.ts')).isEncoding(typed)) throw new Misread('I know no such encoding');
    return typed;
  },
});

/** Import reaches only what the person could add by typing. */
function refuseUnlessAddable(kind: Kind, scope: Scope): void {
  const add = scope.registry.command(`${kind.noun} add`);
  passGate(scope, kind.access.add ?? kind.access.manage);
  if (kind.transfer?.add || isPlainAdd(add)) return;
  const remedy = line`See ${code(`help ${kind.noun}`)}.`;
  throw new Refusal('invalid', line`I cannot import ${kind.plural}: only their own commands add them. ${remedy}`);
}

export const importCommand = command({
  name: 'import',
  summary: 'Add records from an attached CSV, XLSX, vCard, JSON, XML or iCalendar file, after a preview',
  examples: ['import people', 'import people map:"Boss=manager" date-order:mdy existing:update'],
  permission: dataImport,
  attachment: 'required',
  target: { label: 'KIND', read: kindNamed },
  fields: {
    map: repeated(mapping),
    'date-order': optional(choice(['dmy', 'mdy'])),
    existing: optional(choice(['skip', 'update'])),
    sheet: optional(text('Staff')),
    encoding: optional(encoding),
  },
  async run({ target: kind, fields }, scope) {
    refuseUnlessAddable(kind, scope);
    const [file, another] = scope.request.attachments ?? [];
    if (!file || another) throw new Refusal('invalid', 'Import takes one file at a time.');
    const options = { own: ownHeadersOf(kind), encoding: fields.encoding };
    const contents = await refusingAs(`I cannot read ${echo(file.name)}`, readFile(file.content, options));

    const plan = planImport(kind, contents.tables, fields, scope);
    const conventions = await conventionsOf(plan, fields['date-order'], scope);
    const overwrites = fields.existing === 'update';
    const result = await new Importer(plan, conventions, overwrites, scope).run();

    const isDone = scope.trail.confirmed !== undefined;
    const reply = await report({ ...result, contents, plan, orders: conventions.orders, overwrites }, isDone);
    scope.trail.asksRegardless = true;
    scope.trail.isSummarised = plan.table.rows.length > LIMITS.bulkRecords;
    askFirst(scope, reply);
    return reply;
  },
});
