import { createInflateRaw } from 'node:zlib';
import { LIMITS } from '../../engine/limits.ts';
import { cutOff, tooLargeUnpacked, Unreadable } from '../table.ts';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DEFLATED = 8;
const SIZE_ELSEWHERE = 0xffffffff;

interface Entry {
  name: string;
  statedSize: number;
  /** Its deflated bytes, and whatever follows them. */
  deflated?: Buffer;
}

function entriesOf(zip: Buffer): Entry[] {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  const entries: Entry[] = [];
  for (let at = zip.readUInt32LE(end < 0 ? -1 : end + 16), left = zip.readUInt16LE(end + 10); left > 0; left--) {
    const [nameLength, local, size] = [zip.readUInt16LE(at + 28), zip.readUInt32LE(at + 42), zip.readUInt32LE(at + 24)];
    const start = local + 30 + zip.readUInt16LE(local + 26) + zip.readUInt16LE(local + 28);
    entries.push({
      name: zip.toString('utf8', at + 46, at + 46 + nameLength),
      statedSize: size === SIZE_ELSEWHERE ? 0 : size,
      deflated: zip.readUInt16LE(at + 10) === DEFLATED ? zip.subarray(start) : undefined,
    });
    at += 46 + nameLength + zip.readUInt16LE(at + 30) + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** Refuses an archive that is damaged, too large or no workbook. Sizes are measured, since stated ones can lie. */
export async function inspectWorkbook(zip: Buffer): Promise<void> {
  try {
    const entries = entriesOf(zip);
    if (entries.reduce((sum, { statedSize }) => sum + statedSize, 0) > LIMITS.unpackedBytes) throw tooLargeUnpacked();
    let unpacked = 0;
    for (const { deflated } of entries) {
      for await (const chunk of deflated ? createInflateRaw({ chunkSize: 2 ** 18 }).end(deflated) : []) {
        unpacked += chunk.length;
        if (unpacked > LIMITS.unpackedBytes) throw tooLargeUnpacked();
        if (chunk.includes('<!ENTITY')) throw new Unreadable('it declares an XML entity, which is never expanded');
      }
    }
    if (!entries.some(({ name }) => name.endsWith('workbook.xml')))
      throw new Unreadable('it is an archive or a document, not an XLSX workbook');
  } catch (error) {
    throw error instanceof Unreadable ? error : cutOff('its archive does not open');
  }
}
