import type { ConstructorOptions } from 'pg-boss';

export interface Sql {
  /** One statement. A `bigint` column comes back as a number or as a string, so cast it in the query. */
  query<Row>(text: string, values?: unknown[]): Promise<Row[]>;
  /** Several statements, without parameters. */
  script(text: string): Promise<void>;
}

/** PostgreSQL, embedded or on a server. */
export interface Database extends Sql {
  transaction<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
  /** How pg-boss reaches the same database. */
  queueConnection: ConstructorOptions;
  /** Whether this is the only process that can use it. */
  isExclusive: boolean;
  /** Does what a server's background processes would. */
  tidy(): Promise<void>;
  close(): Promise<void>;
}
