import { afterEach, expect, it, vi } from 'vitest';
import { Turnstile } from '../../src/engine/turnstile.ts';

afterEach(() => vi.useRealTimers());

it('starts a flood three at a time and in order, and does not wait for work that is stuck or fails', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const turnstile = new Turnstile();
  const started = [];
  const results = Array.from({ length: 9 }, (_, number) =>
    turnstile.pass(() => new Promise((finish, fail) => started.push({ number, finish, fail }))).catch(String),
  );
  const startedAfter = async (ms) => {
    await vi.advanceTimersByTimeAsync(ms);
    return started.map(({ number }) => number);
  };
  expect(await startedAfter(0)).toEqual([0, 1, 2]);

  started[0].finish('done');
  started[1].fail('failed');
  expect(await startedAfter(0)).toEqual([0, 1, 2, 3, 4]);
  expect(await Promise.all(results.slice(0, 2))).toEqual(['done', 'failed']);

  expect(await startedAfter(100)).toHaveLength(8);
  started[2].finish();
  expect(await startedAfter(0)).toHaveLength(8);
});
