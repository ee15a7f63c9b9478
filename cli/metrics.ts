import { sql } from 'kysely';
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import type { Database } from '../db/connect.ts';
import type { EngineParts } from '../src/engine/engine.ts';

export function createMetrics(database: Database): { registry: Registry; observe: EngineParts['observe'] } {
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });

  const commands = new Counter({
    name: 'deskhand_commands_total',
    help: 'Commands answered',
    labelNames: ['platform', 'outcome'],
    registers,
  });
  const duration = new Histogram({
    name: 'deskhand_command_seconds',
    help: 'Time a command spent in the engine',
    registers,
  });
  new Gauge({
    name: 'deskhand_outbox_waiting',
    help: 'Messages not yet delivered; NaN while the database is out of reach',
    registers,
    async collect() {
      const waiting = sql<{ count: number }>`select count(*) from outbox where state in ('queued', 'sending')`;
      this.set((await waiting.execute(database.kysely).catch(() => undefined))?.rows[0]?.count ?? Number.NaN);
    },
  });

  return {
    registry,
    observe({ speaker }, answer, seconds) {
      commands.inc({ platform: speaker.platform, outcome: answer ? (answer.code ?? 'ok') : 'repeat' });
      duration.observe(seconds);
    },
  };
}
