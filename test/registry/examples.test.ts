import { expect, it } from 'vitest';
import { examplesOf, openSample } from '../support/sample.ts';

it('understands every example in the help', async () => {
  const { ada, engine, query } = await openSample();
  const misunderstood = [];
  for (const { command, text, files } of examplesOf(engine)) {
    const result = await ada.tries(text, files);
    const [{ name }] = await query(
      'select command as name from activity where actor_id is not null order by id desc limit 1',
    );
    const isUnderstood =
      !['invalid', 'unknown_command', 'ambiguous', 'internal'].includes(result.code) ||
      /^undo|^confirm|^cancel/.test(text);
    if (!isUnderstood || (name !== command.name && command.name !== 'confirm'))
      misunderstood.push(`${text}: ${result.text}`);
    if (result.buttons.includes('Confirm')) await ada('cancel');
    await ada.tries('undo');
  }
  expect(misunderstood).toEqual([]);
});
