/*
 * Conversations that between them use every alias. A string is an ordinary command that sets the scene.
 * A row is the classic line, its ordinary form, and what must then hold: `shows` is matched against
 * the records, and `says` against the text, of the reply or of the command `check`. With `asks`, it is confirmed first.
 */

export const named = (...names) => names.map((name) => ({ name }));
export const titled = (...titles) => titles.map((title) => ({ title }));
export const nora = (fields) => ({ check: 'person show Nora', shows: [fields] });

/** Rows for each spelling of one alias. */
export const each = (words, rows) => words.split(' ').flatMap(rows);

export const STAFF = [
  'person add name:Nora Quill id:000007 salary:4000 d:Legal Affairs r:Senior Counsel t:chess e:zed@example.com',
  'person add name:Omar Reyes id:7 salary:2000 d:Paralegal r:Counsel t:tennis e:omar@example.com',
  'person list id:*',
];
