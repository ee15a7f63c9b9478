import type { Database } from './connect.ts';

interface Call<Input, Output> {
  input: Input;
  resolve(output: Output): void;
  reject(error: unknown): void;
}

/**
 * Turns a statement for many inputs into a function of one. A lone call runs at once, and those made while
 * it runs go together in the next statement. `run` gives its outputs in the order of the inputs.
 */
export function batched<Input, Output>(
  run: (database: Database, inputs: Input[]) => Promise<Output[]>,
): (database: Database, input: Input) => Promise<Output> {
  const queues = new WeakMap<Database, Call<Input, Output>[]>();

  async function drain(database: Database, queue: Call<Input, Output>[]): Promise<void> {
    queues.set(database, queue);
    while (queue.length > 0) {
      const calls = queue.splice(0);
      try {
        const outputs = await run(
          database,
          calls.map(({ input }) => input),
        );
        for (const [index, { resolve }] of calls.entries()) resolve(outputs[index] as Output);
      } catch (error) {
        for (const { reject } of calls) reject(error);
      }
    }
    queues.delete(database);
  }

  return (database, input) =>
    new Promise((resolve, reject) => {
      const call = { input, resolve, reject };
      if (!queues.get(database)?.push(call)) void drain(database, [call]);
    });
}
