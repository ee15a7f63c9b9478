import type { Directory } from './directory.ts';

const NUMBERED = /^(?:(\S*\d+)[ :-]+)?(\D+?)(?:[ -]+(\S*\d+))?$/;
const TITLE = /^((dr|prof|mr|mrs|ms|mx|miss|herr|frau|mme|sra?|dott)(\. ?| ))+/i;

/** Respells a name that fits nobody, if it then fits one person: `doe_jo`, `Dr Jo Doe` and `1042 - Jo Doe` are Jo Doe. */
export function spellingsFor(people: Directory): (text: string) => string {
  const known = new Map<string, string>();
  const respelt = (text: string): string => {
    if (text.length > 80 || text.includes('@') || people.find(text).length > 0) return text;
    const [, before, name, after] = text.match(NUMBERED) ?? [];
    const keyed = name && `${name} (${before ?? after})`;
    if (/\d/.test(text)) return keyed && (before ?? after) && people.find(keyed).length === 1 ? keyed : text;
    const words = text
      .replace(TITLE, '')
      .split(/[\s._,]+/)
      .filter(Boolean);
    const turns = words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(' '));
    const [only, another] = [...new Set([...turns, words.join('')])].filter((name) => people.find(name).length > 0);
    return only && !another ? only : text;
  };
  return (text) => {
    if (!known.has(text)) known.set(text, respelt(text));
    return known.get(text) ?? text;
  };
}
