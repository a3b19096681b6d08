import pg from 'pg';
import { RollcallError } from '../../model/errors.js';
import type { Database, Sql } from './database.js';

const poolOptions = { max: 5, connectionTimeoutMillis: 10_000, application_name: 'rollcall' };

export async function openPostgres(connectionString: string, onError: (error: Error) => void): Promise<Database> {
  const pool = new pg.Pool({ ...poolOptions, connectionString });
  // A connection that breaks emits an error besides failing its query, and an unheard one ends the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', onError));
  try {
    await pool.query('SELECT 1');
  } catch (cause) {
    await pool.end();
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new RollcallError('bad-input', `The database of DATABASE_URL can't be used: ${message || code}`, { cause });
  }
  return {
    ...sqlOf(pool),
    transaction: (work) => inTransaction(pool, work),
    queueConnection: { ...poolOptions, connectionString },
    isExclusive: false,
    tidy: async () => {},
    close: () => pool.end(),
  };
}

async function inTransaction<T>(pool: pg.Pool, work: (sql: Sql) => Promise<T>): Promise<T> {
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    const result = await work(sqlOf(client));
    await client.query('COMMIT');
    client.release();
    return result;
  } catch (error) {
    await client.query('ROLLBACK').then(
      () => client.release(),
      (broken: Error) => client.release(broken),
    );
    throw error;
  }
}

function sqlOf(connection: pg.Pool | pg.PoolClient): Sql {
  return {
    query: async (text, values) => (await connection.query(text, values)).rows,
    script: async (text) => void (await connection.query(text)),
  };
}
