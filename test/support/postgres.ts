import { randomBytes } from 'node:crypto';
import pg from 'pg';

/** A server on which tests may create databases. `.ci/postgres.sh` starts one. */
export const postgresUrl = process.env.ROLLCALL_TEST_DATABASE_URL;

export async function temporaryDatabase(): Promise<{ url: string; drop(): Promise<void> }> {
  const name = `rollcall_test_${randomBytes(6).toString('hex')}`;
  await administer(`CREATE DATABASE ${name}`);
  const url = new URL(postgresUrl);
  url.pathname = name;
  return { url: url.href, drop: () => administer(`DROP DATABASE ${name} WITH (FORCE)`) };
}

async function administer(statement: string): Promise<void> {
  const client = new pg.Client(postgresUrl);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}
