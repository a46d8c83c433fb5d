import type { Kit } from './kit.ts';

/** Work that outlasts the process that started it. */
export const jobTables = ({ table, index, primaryKey, text, int, bytes }: Kit) => ({
  jobs: table(
    'jobs',
    {
      id: int().primaryKey(),
      account: int().notNull(),
      kind: text().notNull(),
      /**
       * `running`: it has no outcome yet. `ready`: its result or failure is stored, and waits to be shown.
       * `finished` and `cancelled` are final.
       */
      state: text().$type<'running' | 'ready' | 'finished' | 'cancelled'>().notNull(),
      platform: text().$type<'discord' | 'telegram' | 'terminal'>().notNull(),
      /** The key of the view that it was started in. */
      chat: text().notNull(),
      /** The event id or button data that started it, which must not start it a second time. */
      idempotencyKey: text().notNull(),
      /** JSON: who started it and where, for a process that has to answer without the message. */
      origin: text().notNull(),
      /** The language that its user reads. */
      language: text().notNull(),
      createdAt: int().notNull(),
      /** How often it has been claimed. It is also the fencing token: only the latest claim can write. */
      attempts: int().notNull(),
      /** When another process may claim it. Null once the state is final. */
      leaseUntil: int(),
      /** The attempt whose parts hold the result, once they are all written. */
      resultAttempt: int(),
      /** JSON: why there is no result. */
      failure: text(),
    },
    (t) => [index('jobs_account').on(t.account), index('jobs_lease').on(t.leaseUntil)],
  ),

  /** A job's input, as attempt 0, its result, and its checkpoints, below 0. They are in parts so that no write is long. */
  jobParts: table(
    'job_parts',
    {
      account: int().notNull(),
      job: int().notNull(),
      attempt: int().notNull(),
      part: int().notNull(),
      /** 1 when this part ends a serialised chunk of the value. */
      endsPiece: int().notNull(),
      bytes: bytes().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.job, t.attempt, t.part] })],
  ),
});
