import { type Export, type Table, TableBuilder } from '../table.ts';

/** For reading: a paragraph a record and a line a value, with a value's further lines indented. */
export function writeText({ headers, rows }: Export): string {
  const linesOf = (header: string, values: string[]): string[] =>
    values.map((value) => `${header}: ${value.replace(/\r\n?|\n/g, '\n  ')}\n`);
  return rows
    .map((cells) => headers.flatMap((header, column) => linesOf(header, [cells[column] || []].flat())).join(''))
    .join('\n');
}

/** Reads what `writeText` writes. */
export function readText(text: string): Table {
  const builder = new TableBuilder('');
  for (const paragraph of text.replaceAll('\r\n', '\n').split(/\n\n+/)) {
    const lines = paragraph.split(/\n(?! {2})/).flatMap((line) => {
      const [, header, value = ''] = line.match(/^([\w-]+): (.*)$/s) ?? [];
      return header ? [[header, [value.replaceAll('\n  ', '\n')]] as [string, string[]]] : [];
    });
    if (lines.length > 0) builder.add(lines);
  }
  return builder.table;
}
