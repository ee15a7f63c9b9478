import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ADD_LONGEST_PERSON, faultsInReply } from '../support/fitting.ts';
import { examplesOf, openSample, snapshot } from '../support/sample.ts';

const STACK_COMMANDS = ['undo', 'redo', 'confirm', 'cancel'];
const NOT_UNDERSTOOD = ['invalid', 'unknown_command', 'ambiguous'];

const stackOf = async (query) => (await query(`select count(*) from activity where undo_state = 'done'`))[0].count;
const lastCommand = async (query) =>
  (await query('select command from activity where actor_id is not null order by id desc limit 1'))[0].command;

/** Gives an example, and confirms it unless it says that it cannot be undone. */
async function give({ ada }, { text, files }) {
  const result = await ada.tries(text, files);
  expect(result.code, `${text}\n${result.text}`).not.toBe('internal');
  expect.soft(faultsInReply(result.answer), text).toEqual([]);
  return result.buttons.includes('Confirm') && !result.text.includes('cannot be undone') ? ada('confirm') : result;
}

/** `toEqual` is slow on a whole office, so it is asked only to show a difference. */
async function expectSnapshot(query, expected, when) {
  const found = await snapshot(query);
  if (JSON.stringify(found) !== JSON.stringify(expected)) expect(found, when).toEqual(expected);
}

/** Undoes every change, redoes them all, and undoes them again. Returns how many there were. */
async function expectRoundTrip({ ada, query }, original) {
  const changes = await stackOf(query);
  if (changes === 0) return 0;
  const changed = await snapshot(query);
  const repeat = async (command) => {
    for (let count = 0; count < changes; count++) await ada(command);
  };

  await repeat('undo');
  await expectSnapshot(query, original, 'after undoing');
  await repeat('redo');
  await expectSnapshot(query, changed, 'after redoing');
  await repeat('undo');
  return changes;
}

it('understands every example, fits its reply to both platforms, and undoes and redoes any sequence', async () => {
  const office = await openSample();
  await office.ada(ADD_LONGEST_PERSON);
  await office.query('update activity set undo_state = null');
  const original = await snapshot(office.query);
  const examples = examplesOf(office.engine).filter(({ command }) => !STACK_COMMANDS.includes(command.name));

  const changing = [];
  for (const example of examples) {
    const { code, text } = await give(office, example);
    expect.soft(NOT_UNDERSTOOD, `${example.text}\n${text}`).not.toContain(code);
    expect.soft(await lastCommand(office.query), example.text).toBe(example.command.name);
    if ((await expectRoundTrip(office, original)) > 0) changing.push(example);
  }
  expect(changing.map(({ command }) => command.name)).toEqual(
    expect.arrayContaining(['person delete', 'remind', 'settings set', 'leave apply', 'pay adjust', 'import']),
  );

  // Examples that change nothing alone, such as a resume, may after others.
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...changing) },
    { weight: 1, arbitrary: fc.constantFrom(...examples) },
  );
  const holds = async (sequence) => {
    for (const example of sequence) await give(office, example);
    await expectRoundTrip(office, original);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), holds), {
    seed: 2027,
    numRuns: 12,
    endOnFailure: true,
  });
  expect(await snapshot(office.query), 'at the end').toEqual(original);
});
