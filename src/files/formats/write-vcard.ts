import type { Export } from '../table.ts';

const LINE_BYTES = 75;

const escaped = (text: string): string => text.replace(/[\\;,]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');

function folded(line: string): string {
  let [result, bytes] = ['', 0];
  for (const character of line) {
    const size = Buffer.byteLength(character);
    if (bytes + size > LINE_BYTES) [result, bytes] = [`${result}\r\n `, 1];
    [result, bytes] = [result + character, bytes + size];
  }
  return `${result}\r\n`;
}

/** vCard 3.0, which every address book reads. It has no place for pay, managers or employee numbers. */
export function writeVcards({ headers, rows }: Export): string {
  const cards = rows.map((cells) => {
    const all = (field: string): string[] => [cells[headers.indexOf(field)] || []].flat().map(escaped);
    const [name = '', address = '', postcode = ''] = ['name', 'address', 'postcode'].map((field) => all(field)[0]);
    const each = (property: string, field: string): string[] => all(field).map((value) => property + value);
    return [
      'BEGIN:VCARD',
      'VERSION:3.0',
      `FN:${name}`,
      // Which part of a name is the family's cannot be told, so it is not split.
      `N:;${name};;;`,
      ...each('EMAIL;TYPE=INTERNET:', 'email'),
      ...each('TEL:', 'phone'),
      ...(address || postcode ? [`ADR:;;${address};;;${postcode};`] : []),
      ...each('ORG:;', 'department'),
      ...each('TITLE:', 'position'),
      ...each('BDAY:', 'birthday'),
      ...each('NOTE:', 'note'),
      ...each('URL:', 'link'),
      ...(all('tag').length > 0 ? [`CATEGORIES:${all('tag').join(',')}`] : []),
      ...each('X-DESKHAND-REF:', 'ref'),
      'END:VCARD',
    ];
  });
  return cards.flat().map(folded).join('');
}
