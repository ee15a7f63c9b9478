import { type Command, command, words } from '../../engine/declare/command.ts';
import { repeated } from '../../engine/fields/field.ts';
import { paragraph } from '../../engine/fields/text-types.ts';
import type { ValueType } from '../../engine/fields/value-type.ts';
import { valueType } from '../../engine/fields/value-type.ts';
import { spellMentions } from '../../engine/in/request.ts';
import { splitOutsideQuotes, unquote } from '../../engine/language/quotes.ts';
import { say } from '../../engine/reply/reply.ts';
import { code, line } from '../../engine/reply/spans.ts';
import { Refusal } from '../../engine/run/refusal.ts';
import { ParseError } from '../../values/parse-error.ts';
import { inWords } from '../../values/words.ts';
import { refuseIfHidden, seesOnEveryRow } from '../access.ts';
import { customKeys, kindIn } from '../custom/fields.ts';
import { fieldHolds } from '../filter.ts';
import { anyOf, fieldOf, type Kind } from '../kind.ts';
import { nearSpellings } from '../near.ts';
import { isText, searchConditions, withoutTilde } from '../search.ts';
import { givenFilters, listingFields, showListing } from './listing.ts';

const MOST_WORDS = 50;

/** A quoted phrase counts as one word. */
const searchWords = (texts: readonly string[] = []): string[] =>
  texts.flatMap((text) => splitOutsideQuotes(text, /\s/)).map((word) => unquote(word).replace(/^@/, '') || word);

const searchedField = (declared: Kind): ValueType<string> =>
  valueType({
    kind: 'text',
    example: String(declared.columns[0]),
    read(typed, { actor, office }) {
      const kind = kindIn(office, declared);
      const names = Object.keys(kind.fields).filter((each) => isText(kind, each));
      const name = typed.trim().toLowerCase();
      const offered = names.filter((each) => seesOnEveryRow(fieldOf(kind, each), actor));
      if (!names.includes(name)) throw new ParseError(`it takes ${inWords(offered, 'or')}`);
      refuseIfHidden(kind, name, actor);
      return name;
    },
  });

export function findVerb(declared: Kind): Command {
  const example = `${declared.noun} find ${declared.examples.find}`;
  const wordsField = repeated(paragraph(declared.examples.find));
  return command({
    name: `${declared.noun} find`,
    summary: `Search the text of ${declared.plural}, also inside words`,
    examples: [example],
    permission: declared.access.view,
    isReadOnly: true,
    target: words('WORDS'),
    fields: {
      ...listingFields(declared, fieldHolds),
      all: wordsField,
      any: wordsField,
      none: wordsField,
      in: repeated(searchedField(declared), { label: 'Only in these fields' }),
    },
    moreFields: customKeys(declared, (kind) => listingFields(kind, fieldHolds)),
    async run(input, scope) {
      const kind = kindIn(scope.office, declared);
      const { target, fields } = input;
      const wanted = {
        all: searchWords([spellMentions(target, scope.request.mentions), ...(fields.all ?? [])]),
        any: searchWords(fields.any),
        none: searchWords(fields.none),
      };
      const given = [...(await givenFilters(kind, input, fieldHolds, scope))];
      const required = given.flatMap(([name, each]) => (fieldOf(kind, name).isMatchedInFind ? [anyOf(each)] : []));
      const filters = given.flatMap(([name, each]) => (fieldOf(kind, name).isMatchedInFind ? [] : each));
      const wordCount = Object.values(wanted).flat().length;
      if (wordCount + given.length === 0)
        throw new Refusal('invalid', line`Say what to find. Example: ${code(example)}`);
      if (wordCount > MOST_WORDS) throw new Refusal('limit', `A search takes at most ${MOST_WORDS} words.`);

      const conditions = [
        ...searchConditions(kind, wanted, scope, fields.in?.length ? fields.in : undefined),
        ...required,
        ...(filters.length > 0 ? [anyOf(filters)] : []),
      ];
      const byTitle = input.given.pairs.filter(({ key }) => key === kind.title).map(({ value }) => value);
      const spelt = [wanted.all, wanted.any.slice(0, 1), searchWords(byTitle)].find((list) => list.length > 0) ?? [];
      const whenEmpty = async () => [
        say`No ${kind.plural} match.`,
        ...(await nearSpellings(kind, spelt.map(withoutTilde), scope)),
      ];
      return showListing(kind, input, { conditions, whenEmpty, isSearch: true }, scope);
    },
  });
}
