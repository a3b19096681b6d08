import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { PGlite, type Transaction } from '@electric-sql/pglite';
import { fromPglite } from 'pg-boss';
import { RollcallError } from '../../model/errors.js';
import { limitTiering } from '../../syntax/v8-flags.js';
import type { Database, Sql } from './database.js';

/** The caller must be the only process that uses `folder`. */
export async function openEmbedded(folder: string): Promise<Database> {
  limitTiering();
  if (!existsSync(folder)) await create(folder);
  const pglite = await PGlite.create(folder).catch((cause: unknown) => {
    const message = `The database in ${folder} can't be opened. Restore it from a backup, or move it away to start afresh.`;
    throw new RollcallError('bad-input', message, { cause });
  });
  return {
    ...sqlOf(pglite),
    transaction: (work) => pglite.transaction((transaction) => work(sqlOf(transaction))),
    queueConnection: { db: fromPglite(pglite), backend: 'pglite' },
    isExclusive: true,
    async tidy() {
      await pglite.exec('VACUUM ANALYZE');
      await pglite.exec('CHECKPOINT');
    },
    close: () => pglite.close(),
  };
}

/** Under another name first, so that a crash leaves no half-made database behind. */
async function create(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  await rename(draft, folder);
}

function sqlOf(connection: Pick<Transaction, 'query' | 'exec'>): Sql {
  return {
    query: async <Row>(text: string, values?: unknown[]) => (await connection.query<Row>(text, values)).rows,
    script: async (text) => void (await connection.exec(text)),
  };
}
