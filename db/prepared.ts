import type { PostgresPool, PostgresPoolClient } from 'kysely';
import type pg from 'pg';
import { isStalePlan } from './errors.ts';

const MOST_A_CONNECTION = 600;
/** A plan suits the sizes that its tables had when it was made. */
const PLAN_LIFE_MS = 10_000;
const LONGEST_LIST = 50;
const LONGEST_TEXT = 4_096;

const IS_QUERY = /^\s*(select|insert|update|delete|with)\b[^;]*$/;

/** Work on many rows deserves a plan of its own, and hardly notices the cost of one. */
const isBulk = (value: unknown): boolean =>
  (Array.isArray(value) && value.length > LONGEST_LIST) || (typeof value === 'string' && value.length > LONGEST_TEXT);

/** The statements that one connection has prepared. */
class Statements {
  readonly #client: pg.PoolClient;
  #names = new Map<string, string>();
  #count = 0;
  #plannedAt = performance.now();

  constructor(client: pg.PoolClient) {
    this.#client = client;
  }

  async dropOldPlans(): Promise<void> {
    if (performance.now() - this.#plannedAt < PLAN_LIFE_MS) return;
    this.#plannedAt = performance.now();
    await this.#client.query('discard plans');
  }

  /** A connection that is full of them is replaced, which makes room for what is in use now. */
  get isFull(): boolean {
    return this.#count >= MOST_A_CONNECTION;
  }

  async query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    if (!IS_QUERY.test(text) || values.some(isBulk)) return this.#client.query(text, values);
    if (!this.#names.has(text) && !this.isFull) this.#names.set(text, `deskhand_${++this.#count}`);
    try {
      return await this.#client.query({ name: this.#names.get(text), text, values });
    } catch (error) {
      if (isStalePlan(error)) this.#names = new Map();
      throw error;
    }
  }
}

/** The pool, for kysely, with its statements prepared: a command spends more time being planned than run. */
export function withPreparedStatements(pool: pg.Pool): PostgresPool {
  const known = new WeakMap<pg.PoolClient, { statements: Statements; connection: PostgresPoolClient }>();
  function wrap(client: pg.PoolClient): { statements: Statements; connection: PostgresPoolClient } {
    const statements = new Statements(client);
    const query = statements.query.bind(statements) as unknown as PostgresPoolClient['query'];
    return { statements, connection: { query, release: () => client.release(statements.isFull) } };
  }
  return {
    async connect() {
      const client = await pool.connect();
      const wrapped = known.get(client) ?? wrap(client);
      known.set(client, wrapped);
      // If the connection is broken, the first real query will say so.
      await wrapped.statements.dropOldPlans().catch(() => {});
      return wrapped.connection;
    },
    end: () => pool.end(),
  };
}
