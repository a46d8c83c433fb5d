import { and, asc, eq, isNotNull, lt, lte, sql } from 'drizzle-orm';
import { columnParams, int, type Placeholders, text } from '../../store/params.ts';
import { assignments, db, forAccount, query } from '../../store/query.ts';
import { tables } from '../../store/tables.ts';

const { jobs, jobParts } = tables;

/** Neither finished nor cancelled. */
const isOpen = isNotNull(jobs.leaseUntil);

/** The fencing check: the job is open, and nobody has claimed it since this attempt. */
const stillHeld = (p: Placeholders<'id' | 'attempts'>) => and(eq(jobs.id, p.id), eq(jobs.attempts, p.attempts), isOpen);

export const jobById = query({ id: int }, (p) => db.select().from(jobs).where(eq(jobs.id, p.id)));

export const openJobsInChat = query({ account: int, chat: text }, (p) =>
  db
    .select()
    .from(jobs)
    .where(forAccount(jobs, p.account, eq(jobs.chat, p.chat), isOpen))
    .orderBy(asc(jobs.createdAt)),
);

/** Jobs whose process has stopped renewing their lease. */
export const abandonedJobs = query({ now: int, limit: int }, (p) =>
  db
    .select()
    .from(jobs)
    .where(and(lte(jobs.leaseUntil, p.now), eq(jobs.state, 'running')))
    .orderBy(asc(jobs.leaseUntil))
    .limit(p.limit),
);

/** Jobs with a stored outcome that no live process is delivering. */
export const undeliveredJobs = query({ platform: jobs.platform, now: int, limit: int }, (p) =>
  db
    .select()
    .from(jobs)
    .where(and(lte(jobs.leaseUntil, p.now), eq(jobs.state, 'ready'), eq(jobs.platform, p.platform)))
    .orderBy(asc(jobs.leaseUntil))
    .limit(p.limit),
);

export const jobsBefore = query({ account: int, before: int }, (p) =>
  db
    .select()
    .from(jobs)
    .where(forAccount(jobs, p.account, lt(jobs.createdAt, p.before))),
);

/** Starts the attempt after `attempts`. Of several processes that try, one gets the row. */
export const claimJob = query({ id: int, attempts: int, leaseUntil: int }, (p) =>
  db
    .update(jobs)
    .set({ attempts: sql`${jobs.attempts} + 1`, ...assignments({ leaseUntil: p.leaseUntil }) })
    .where(stillHeld(p))
    .returning(),
);

export const setJobLease = query({ id: int, attempts: int, leaseUntil: int }, (p) =>
  db
    .update(jobs)
    .set(assignments({ leaseUntil: p.leaseUntil }))
    .where(stillHeld(p))
    .returning({ id: jobs.id }),
);

export const setJobOutcome = query(columnParams(jobs, ['id', 'attempts', 'resultAttempt', 'failure']), (p) =>
  db
    .update(jobs)
    .set({ state: 'ready', ...assignments({ resultAttempt: p.resultAttempt, failure: p.failure }) })
    .where(stillHeld(p))
    .returning(),
);

export const closeJob = query(columnParams(jobs, ['id', 'state', 'resultAttempt']), (p) =>
  db
    .update(jobs)
    .set({ leaseUntil: null, ...assignments({ state: p.state, resultAttempt: p.resultAttempt }) })
    .where(eq(jobs.id, p.id)),
);

export const deleteJob = query({ id: int }, (p) => db.delete(jobs).where(eq(jobs.id, p.id)));

const PART_KEY = { account: int, job: int, attempt: int, part: int };

const thePart = (p: Placeholders<keyof typeof PART_KEY>) =>
  forAccount(jobParts, p.account, eq(jobParts.job, p.job), eq(jobParts.attempt, p.attempt), eq(jobParts.part, p.part));

export const partsOfJob = query({ account: int, job: int }, (p) =>
  db
    .select({ attempt: jobParts.attempt, part: jobParts.part })
    .from(jobParts)
    .where(forAccount(jobParts, p.account, eq(jobParts.job, p.job))),
);

export const jobPart = query(PART_KEY, (p) =>
  db.select({ endsPiece: jobParts.endsPiece, bytes: jobParts.bytes }).from(jobParts).where(thePart(p)),
);

export const deleteJobPart = query(PART_KEY, (p) => db.delete(jobParts).where(thePart(p)));
