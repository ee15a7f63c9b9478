import type pg from 'pg';
import { prepareValue } from 'pg/lib/utils.js';

type RowReader = (fields: (string | null)[]) => Record<string, unknown>;

/** A statement as one connection knows it. The unnamed one is parsed each time. */
export interface Statement {
  name: string;
  text: string;
  /** Known once it has run, and then not asked for again. */
  readRow?: RowReader;
}

export interface Call {
  statement: Statement;
  values: unknown[];
  /** Filled when the answer comes. */
  rows: Result['rows'];
}

export interface Result {
  command: string;
  rowCount: number;
  rows: Record<string, unknown>[];
}

function rowReader(columns: pg.FieldDef[], client: pg.ClientBase): RowReader {
  const parsers = columns.map(({ name, dataTypeID }) => ({ name, parse: client.getTypeParser(dataTypeID) }));
  // Copies of one object share its shape, which V8 reads fastest.
  const empty: Record<string, unknown> = Object.fromEntries(columns.map(({ name }) => [name, null]));
  return (fields) => {
    const row = { ...empty };
    parsers.forEach(({ name, parse }, index) => {
      const text = fields[index];
      row[name] = text === null ? null : parse(text);
    });
    return row;
  };
}

/**
 * Statements that travel together, in one write and one answer. After one fails, Postgres skips the rest.
 * pg calls the `handle` methods with the server's messages.
 */
class RoundTrip implements pg.Submittable {
  readonly #client: pg.ClientBase;
  readonly #calls: readonly Call[];
  readonly #settle: { resolve(result: Result): void; reject(error: unknown): void };
  #completed = 0;
  #readRow: RowReader = () => ({});

  #result: Result = { command: '', rowCount: 0, rows: [] };

  constructor(
    client: pg.ClientBase,
    calls: readonly Call[],
    resolve: (result: Result) => void,
    reject: (error: unknown) => void,
  ) {
    this.#client = client;
    this.#calls = calls;
    this.#settle = { resolve, reject };
  }

  submit(connection: pg.Connection): void {
    connection.stream.cork();
    for (const { statement, values } of this.#calls) {
      const { name, text, readRow } = statement;
      if (!readRow) connection.parse({ name, text, types: [] }, true);
      connection.bind({ statement: name, values: values as string[] }, true);
      if (!readRow) connection.describe({ type: 'P' }, true);
      connection.execute(null, true);
    }
    connection.sync();
    connection.stream.uncork();
  }

  get #call(): Call {
    return this.#calls[this.#completed] as Call;
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    this.#readRow = rowReader(fields, this.#client);
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    try {
      const { statement, rows } = this.#call;
      rows.push((statement.readRow ?? this.#readRow)(fields));
    } catch (error) {
      this.handleError(error);
    }
  }

  /** The tag is such as `INSERT 0 3`. */
  handleCommandComplete({ text: tag }: { text: string }): void {
    const words = tag.split(' ');
    this.#result = { command: words[0] as string, rowCount: Number(words.at(-1)) || 0, rows: this.#call.rows };
    this.#call.statement.readRow ??= this.#readRow;
    this.#completed++;
  }

  handleError(error: unknown): void {
    this.#settle.reject(error);
  }

  handleReadyForQuery(): void {
    this.#settle.resolve(this.#result);
  }
}

export const callOf = (statement: Statement, values: readonly unknown[]): Call => ({
  statement,
  values: values.map((value) => prepareValue(value)),
  rows: [],
});

/** Runs the calls in order, and gives the result of the last. */
export const roundTrip = (client: pg.ClientBase, calls: readonly Call[]): Promise<Result> =>
  new Promise((resolve, reject) => {
    client.query(new RoundTrip(client, calls, resolve, reject));
  });
