import { crc32, deflateRawSync } from 'node:zlib';

const SIGNATURES = { entry: 0x04034b50, listed: 0x02014b50, end: 0x06054b50 };
const VERSION = 20;
const DEFLATED = 8;
/** 1 January 1980, the earliest that an archive can say. The same content then gives the same bytes. */
const DATE = 0x21;

const short = (value: number): Buffer => Buffer.from([value & 0xff, value >>> 8]);
const long = (value: number): Buffer => Buffer.concat([short(value & 0xffff), short(value >>> 16)]);

/** An archive of files with ASCII names, under 4 GB in all. */
export function writeZip(files: Record<string, Buffer>): Buffer {
  const entries: Buffer[] = [];
  const listing: Buffer[] = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(content, { level: 3 })];
    const [flags, time, extraLength] = [0, 0, 0];
    const header = Buffer.concat([
      ...[VERSION, flags, DEFLATED, time, DATE].map(short),
      ...[crc32(content), packed.length, content.length].map(long),
      ...[name.length, extraLength].map(short),
    ]);
    const entry = Buffer.concat([long(SIGNATURES.entry), header, name, packed]);
    const noCommentDiskOrAttributes = Buffer.alloc(10);
    entries.push(entry);
    listing.push(long(SIGNATURES.listed), short(VERSION), header, noCommentDiskOrAttributes, long(offset), name);
    offset += entry.length;
  }
  const directory = Buffer.concat(listing);
  const [disk, count, commentLength] = [short(0), short(entries.length), short(0)];
  const end = [long(SIGNATURES.end), disk, disk, count, count, long(directory.length), long(offset), commentLength];
  return Buffer.concat([...entries, directory, ...end]);
}
