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

const WRITERS: Record<Format, (table: Export) => Promise<string | Buffer>> = {
  csv: async (table) => (await import('./formats/csv.ts')).writeCsv(table),
  tsv: async (table) => (await import('./formats/csv.ts')).writeCsv(table, '\t'),
  xlsx: async (table) => (await import('./formats/xlsx.ts')).writeXlsx(table),
  json: async (table) => (await import('./formats/json.ts')).writeJson(table),
  xml: async (table) => (await import('./formats/xml.ts')).writeXml(table),
  vcf: async (table) => (await import('./formats/write-vcard.ts')).writeVcards(table),
  txt: async (table) => (await import('./formats/text.ts')).writeText(table),
};

export async function writeTable(table: Export, format: Format): Promise<Buffer> {
  const written = await WRITERS[format](table);
  return typeof written === 'string' ? Buffer.from(written) : written;
}
