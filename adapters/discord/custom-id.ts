const USES = {
  /** Runs its command, or opens its form. */
  press: 'd',
  /** Opens one page of a draft. */
  page: 'p',
  save: 's',
  /** A modal that is answered with a new message, and one that rewrites its draft. */
  form: 'm',
  draft: 'u',
  zone: 'z',
  office: 'o',
} as const;

type Use = keyof typeof USES;

/** What a button, a menu or a modal carries. A direct message belongs to no server, so that includes its office. */
export interface Carried {
  use: Use;
  officeId: number;
  /** Keeps ids apart in a message. For a form, its page. */
  index: number;
  command: string;
}

export const customId = ({ use, officeId, index, command }: Carried): string =>
  `${USES[use]}:${officeId}:${index}:${command}`;

export function readCustomId(id: string): Carried | undefined {
  const [, letter, officeId, index, command = ''] = id.match(/^(\w):(\d{1,9}):(\d+):(.*)$/s) ?? [];
  const use = (Object.keys(USES) as Use[]).find((name) => USES[name] === letter);
  return use && { use, officeId: Number(officeId), index: Number(index), command };
}
