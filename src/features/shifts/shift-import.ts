import { type ImportProfile, importing } from '../../records/index.ts';

const asClock = (text: string): string =>
  text
    .replace(/^(\d\d?:\d\d):00(\.0+)?\b/, '$1')
    .replace(/^(\d\d?)([0-5]\d)$/, '$1:$2')
    .replace(/^\d\d?$/, '$&:00');

export const shiftImport: ImportProfile = {
  headers: {
    date: ['Shift date', 'Start date'],
    start: ['Start time', 'Shift start', 'From'],
    end: ['End time', 'Shift end', 'Finish', 'To', 'Until'],
    venue: ['Location', 'Site', 'Place'],
  },
  respell: { start: asClock, end: asClock },
  // All that `shift add` checks is in the kind's `prepare` and its watchers.
  draft: (kind, values, scope) => importing.draftRecord(kind, values, scope),
};
