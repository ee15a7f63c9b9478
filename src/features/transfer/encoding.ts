import { choiceOf, type Decision, Doubt } from '../../files/choices.ts';
import type { Contents } from '../../files/read.ts';

const EAST_ASIAN = { Chinese: 'gbk', 'traditional Chinese': 'big5', Japanese: 'shift_jis', Korean: 'cp949' };

export function askAboutEncoding({ rivals }: Contents): void {
  if (!rivals) return;
  throw new Doubt(
    'The file does not say which encoding it is in, and its letters can be read in more than one way. Which is right?',
    rivals.map(({ encoding, sample }) => choiceOf(sample, 'encoding', encoding)),
  );
}

export function encodingOf({ guessed = '' }: Contents): Decision {
  const languages = Object.values(EAST_ASIAN).includes(guessed) ? Object.entries(EAST_ASIAN) : [];
  return {
    label: 'Encoding',
    text: guessed && `${guessed}, guessed. If letters look wrong, name another with encoding:`,
    otherwise: languages
      .filter(([, name]) => name !== guessed)
      .map(([language, name]) => choiceOf(`It is in ${language}`, 'encoding', name)),
  };
}
