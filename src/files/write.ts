import type { Export } from './table.ts';

export const MEDIA_TYPES = {
  csv: 'text/csv',
  tsv: 'text/tab-separated-values',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  json: 'application/json',
  xml: 'application/xml',
  vcf: 'text/vcard',
  txt: 'text/plain',
};

export type Format = keyof typeof MEDIA_TYPES;

const WRITERS: Record<Format, (table: Export, ...more: Export[]) => Promise<string | Buffer>> = {
  csv: async (table) => (await import('./formats/csv.ts')).writeCsv(table),
  tsv: async (table) => (await import('./formats/csv.ts')).writeCsv(table, '\t'),
  xlsx: async (...tables) => (await import('./formats/xlsx.ts')).writeXlsx(tables),
  json: async (...tables) => (await import('./formats/json.ts')).writeJson(tables),
  xml: async (...tables) => (await import('./formats/xml.ts')).writeXml(tables),
  vcf: async (table) => (await import('./formats/write-vcard.ts')).writeVcards(table),
  txt: async (table) => (await import('./formats/text.ts')).writeText(table),
};

/** Only XLSX, JSON and XML hold several tables. */
export async function writeTable(tables: Export | Export[], format: Format): Promise<Buffer> {
  const written = await WRITERS[format](...([tables].flat() as [Export, ...Export[]]));
  return typeof written === 'string' ? Buffer.from(written) : written;
}
