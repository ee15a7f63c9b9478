import type { PostgresPool, PostgresPoolClient } from 'kysely';
import type pg from 'pg';
import { isStalePlan } from './errors.ts';
import { type Call, callOf, type Result, roundTrip, type Statement } from './round-trip.ts';
import { WITH_NEXT } from './together.ts';

const MOST_A_CONNECTION = 600;
/** A plan suits the sizes that its tables had when it was made. */
const PLAN_LIFE_MS = 10_000;
const LONGEST_LIST = 50;
const LONGEST_TEXT = 4_096;

const IS_QUERY = /^(\s*(select|insert|update|delete|with)\b[^;]*|commit)$/;
/** Work on many rows deserves a plan of its own, and hardly notices the cost of one. */
const isBulk = (value: unknown): boolean =>
  (Array.isArray(value) && value.length > LONGEST_LIST) || (typeof value === 'string' && value.length > LONGEST_TEXT);

/** The statements that one connection has prepared, and those that wait to be sent. */
class Statements {
  readonly #client: pg.PoolClient;
  #prepared = new Map<string, Statement>();
  #heldBack: Call[] = [];
  #count = 0;
  #plannedAt = performance.now();

  constructor(client: pg.PoolClient) {
    this.#client = client;
  }

  dropOldPlans(): void {
    if (performance.now() - this.#plannedAt < PLAN_LIFE_MS) return;
    this.#plannedAt = performance.now();
    this.#holdBack('discard plans', []);
  }

  /** A connection that is full of them is replaced, which makes room for what is in use now. */
  get #isFull(): boolean {
    return this.#count >= MOST_A_CONNECTION;
  }

  release(isBroken?: boolean): void {
    this.#heldBack = [];
    this.#client.release(isBroken || this.#isFull);
  }

  async query(text: string, values: unknown[]): Promise<Result | pg.QueryResult> {
    if (text === 'begin' || text.startsWith(WITH_NEXT)) return this.#holdBack(text, values);
    if (this.#prepared.has(text) || IS_QUERY.test(text)) {
      this.#holdBack(text, values);
      return this.#send();
    }
    if (text === 'rollback') this.#heldBack = [];
    if (this.#heldBack.length > 0) await this.#send();
    return this.#client.query(text, values);
  }

  #holdBack(text: string, values: unknown[]): Result {
    const isBulky = values.some(isBulk);
    const known = isBulky ? undefined : this.#prepared.get(text);
    const statement = known ?? { name: isBulky || this.#isFull ? '' : `deskhand_${++this.#count}`, text };
    const call = callOf(statement, values);
    this.#heldBack.push(call);
    return { command: '', rowCount: 0, rows: call.rows };
  }

  async #send(): Promise<Result> {
    const calls = this.#heldBack;
    this.#heldBack = [];
    const remember = (): void => {
      for (const { statement } of calls)
        if (statement.name && statement.readRow) this.#prepared.set(statement.text, statement);
    };
    try {
      return await roundTrip(this.#client, calls).finally(remember);
    } catch (error) {
      if (isStalePlan(error)) this.#prepared = new Map();
      throw error;
    }
  }
}

/** The pool, for kysely, with its statements prepared: a command spends more time being planned than run. */
export function withPreparedStatements(pool: pg.Pool): PostgresPool {
  const known = new WeakMap<pg.PoolClient, Statements>();
  return {
    async connect() {
      const client = await pool.connect();
      const statements = known.get(client) ?? new Statements(client);
      known.set(client, statements);
      statements.dropOldPlans();
      return statements as unknown as PostgresPoolClient;
    },
    end: () => pool.end(),
  };
}
