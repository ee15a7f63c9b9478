import type { Alias, Section } from '../alias.ts';
import { lastWordAs, set, target } from '../steps.ts';

const movement = (verb: string): Alias => ({
  words: [verb],
  takes: '[N] AMOUNT',
  example: `${verb} 1 250`,
  to: `debtor ${verb}`,
  steps: [lastWordAs('amount')],
});

const onDebtor = (verb: string): Alias => ({ words: [verb], takes: '[N]', example: `${verb} 1`, to: `debtor ${verb}` });

const listOf = (words: Alias['words'], status: string): Alias => ({
  words,
  example: words[0],
  to: 'debtor list',
  steps: [set('status', status)],
});

export const debts: Section = {
  title: 'Debts',
  aliases: [
    ...['borrow', 'payback'].map(movement),
    ...['repaid', 'ban', 'unban', 'nearby'].map(onDebtor),
    listOf(['blacklist', 'bl'], 'banned'),
    listOf(['whitelist'], 'cleared'),
    listOf(['overduelist'], 'overdue'),
  ],
};

/** Phones and Macs turn two hyphens into a dash. */
const DASHES = '(?:--|[–—])';

const withFlag = (word: string, flag: string, key: string, value = flag): Alias => ({
  words: [word],
  takes: `--${flag}`,
  example: `${word} --${flag}`,
  when: new RegExp(`^${DASHES}${flag}\\b`, 'i'),
  to: word,
  steps: [target('people'), set(key, value)],
});

/** With a kind after it, the word is the ordinary command. */
const bare = (word: string): Alias => ({
  words: [word],
  example: word,
  when: new RegExp(`^(?=$|${DASHES})`),
  to: word,
  steps: [target('people')],
});

export const files: Section = {
  title: 'Files and backups',
  aliases: [
    { words: ['restore-snapshots'], example: 'restore-snapshots', to: 'backup list' },
    { words: ['restore'], takes: 'N', example: 'restore 1', to: 'backup restore' },
    withFlag('export', 'xml', 'format'),
    withFlag('export', 'txt', 'format'),
    bare('export'),
    withFlag('import', 'force', 'existing', 'update'),
    bare('import'),
  ],
};
