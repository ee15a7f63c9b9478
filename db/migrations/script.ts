import { type Migration, sql } from 'kysely';

/** A migration written as SQL. There is no way down: a backup is the way back. */
export const script = (statements: string): Migration => ({
  async up(db) {
    await sql.raw(statements).execute(db);
  },
});
