import fc from 'fast-check';
import { expect, it } from 'vitest';
import { examplesOf, openSample, snapshot } from '../support/sample.ts';

const STACK_COMMANDS = ['undo', 'redo', 'confirm', 'cancel'];

const stackOf = async (query) => (await query(`select count(*) from activity where undo_state = 'done'`))[0].count;

/** Gives an example, and confirms it unless it says that it cannot be undone. */
async function give(ada, { text, files }) {
  const result = await ada.tries(text, files);
  expect(result.code, `${text}\n${result.text}`).not.toBe('internal');
  return result.buttons.includes('Confirm') && !result.text.includes('cannot be undone') ? ada('confirm') : result;
}

async function expectRoundTrip({ ada, query }, examples) {
  const before = await snapshot(query);
  for (const example of examples) await give(ada, example);
  const [after, changes] = [await snapshot(query), await stackOf(query)];
  const repeat = async (command) => {
    for (let count = 0; count < changes; count++) await ada(command);
  };

  await repeat('undo');
  expect(await snapshot(query), 'after undoing').toEqual(before);
  await repeat('redo');
  expect(await snapshot(query), 'after redoing').toEqual(after);
  await repeat('undo');
  return changes;
}

it('undoes and redoes any sequence of the registry’s examples', async () => {
  const office = await openSample();
  const examples = examplesOf(office.engine).filter(({ command }) => !STACK_COMMANDS.includes(command.name));

  const changing = [];
  for (const example of examples) if ((await expectRoundTrip(office, [example])) > 0) changing.push(example);
  expect(changing.map(({ command }) => command.name)).toEqual(
    expect.arrayContaining(['person delete', 'remind', 'settings set']),
  );

  // Examples that change nothing alone, such as a resume, may after others.
  const step = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(...changing) },
    { weight: 1, arbitrary: fc.constantFrom(...examples) },
  );
  const sequences = fc.array(step, { minLength: 4, maxLength: 12 });
  await fc.assert(
    fc.asyncProperty(sequences, async (sequence) => void (await expectRoundTrip(office, sequence))),
    { seed: 2027, numRuns: 15, endOnFailure: true },
  );
});
