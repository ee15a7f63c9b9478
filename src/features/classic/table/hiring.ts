import type { Alias, Section } from '../alias.ts';
import { sorted } from '../sorting.ts';
import { anyOfTheWords, noTarget } from '../steps.ts';

const postKeys = { jp: 'title', me: 'experience', jd: 'description' };

interface Examples {
  add: string;
  edit: string;
  find: string;
  sort: string;
}

/** The verbs that a letter ties to a kind: `addc`, `findC`, `sortj`. */
function lettered(letter: string, noun: string, examples: Examples, keys: Alias['keys'] = {}): Alias[] {
  const row = (verb: string, to: string, takes = '', example = '', more: Partial<Alias> = {}): Alias => ({
    words: [verb + letter],
    isCased: true,
    takes,
    example: `${verb}${letter} ${example}`.trim(),
    to: `${noun} ${to}`,
    keys,
    sharesKeys: true,
    ...more,
  });
  return [
    row('add', 'add', 'key/value…', examples.add, { steps: [noTarget] }),
    row('edit', 'edit', 'N key/value…', `1 ${examples.edit}`),
    row('delete', 'delete', 'N', '1'),
    row('list', 'list'),
    row('find', 'find', 'key/value…', examples.find, { steps: [anyOfTheWords] }),
    row('filter', 'list', 'key/value…', examples.find),
    row('sort', 'list', '[key/] [r/]', examples.sort, { keys: { ...keys, r: 'r' }, steps: [sorted] }),
  ];
}

export const hiring: Section = {
  title: 'Hiring',
  aliases: [
    {
      words: ['addRecruitmentPost', 'arp'],
      takes: 'jp/TITLE me/YEARS jd/TEXT',
      example: 'addRecruitmentPost jp/Cook me/3 jd/Runs the kitchen',
      to: 'job add',
      keys: postKeys,
    },
    {
      words: ['editRecruitmentPost', 'erp'],
      takes: 'N [jp/ me/ jd/]',
      example: 'editRecruitmentPost 1 me/2',
      to: 'job edit',
      keys: postKeys,
    },
    { words: ['selectRecruitmentPost', 'srp'], takes: 'N', example: 'selectRecruitmentPost 1', to: 'job show' },
    { words: ['deleteRecruitmentPost', 'drp'], takes: 'N', example: 'deleteRecruitmentPost 1', to: 'job delete' },
    { words: ['clearRecruitmentPost', 'crp'], example: 'clearRecruitmentPost', to: 'job clear' },
    { words: ['publishRecruitmentPost'], takes: '[N]', example: 'publishRecruitmentPost 1', to: 'job publish' },
    ...lettered('c', 'candidate', {
      add: 'n/Yara Costa g/F x/31 j/Cook h/diploma s/2300',
      edit: 's/2400',
      find: 'n/yara j/cook',
      sort: 'x/',
    }),
    ...lettered(
      'C',
      'company',
      { add: 'c/Harbour Bakery e/jobs@bakery.example', edit: 'a/4 Quay Street', find: 'c/harbour', sort: 'c/' },
      { c: 'name' },
    ),
    ...lettered('j', 'job', {
      add: 'c/Harbour Bakery j/Baker h/diploma s/2100',
      edit: 's/2200',
      find: 'j/baker c/harbour',
      sort: 's/',
    }),
    { words: ['blacklist'], takes: 'rm N', example: 'blacklist rm 1', when: /^rm(\s|$)/i, to: 'candidate unban' },
    { words: ['blacklist'], takes: 'N', example: 'blacklist 1', when: /^(?=\S)/, to: 'candidate ban' },
    { words: ['email'], example: 'email', to: 'mail preview' },
    {
      words: ['viewreport', 'vr'],
      takes: 'pop/TAG',
      example: 'viewreport pop/spring',
      to: 'report view',
      keys: { pop: 'tag' },
    },
    {
      words: ['savereport', 'sr'],
      takes: 'pop/TAG',
      example: 'savereport pop/spring',
      to: 'report save',
      keys: { pop: 'tag' },
    },
  ],
};
