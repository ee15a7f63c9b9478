/** A direct message belongs to no server, so a button carries its office. The index keeps ids apart in a message. */
export const buttonId = (officeId: number, index: number, command: string): string =>
  `d:${officeId}:${index}:${command}`;

export function readButtonId(customId: string): { officeId: number; command: string } | undefined {
  const [, officeId, command] = customId.match(/^d:(\d{1,9}):\d+:(.+)$/s) ?? [];
  return command ? { officeId: Number(officeId), command } : undefined;
}
