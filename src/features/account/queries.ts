import { and, asc, eq, gt, like, lt } from 'drizzle-orm';
import { int, text } from '../../store/params.ts';
import { assignments, db, forAccount, query, queryFamily } from '../../store/query.ts';
import { tables } from '../../store/tables.ts';

const { links, guesses, identities, notices, views } = tables;

export const linkWithCode = query({ code: text, now: int }, (p) =>
  db
    .select()
    .from(links)
    .where(and(eq(links.code, p.code), gt(links.until, p.now))),
);

export const deleteLinkWithCode = query({ code: text }, (p) => db.delete(links).where(eq(links.code, p.code)));

export const guessesOfAccount = query({ account: int, now: int }, (p) =>
  db
    .select()
    .from(guesses)
    .where(forAccount(guesses, p.account, gt(guesses.until, p.now))),
);

export const deleteExpired = queryFamily({ now: int }, (p, name: 'links' | 'guesses') =>
  db.delete(tables[name]).where(lt(tables[name].until, p.now)),
);

export const identitiesOfAccount = query({ account: int }, (p) =>
  db
    .select()
    .from(identities)
    .where(forAccount(identities, p.account))
    .orderBy(asc(identities.platform), asc(identities.userId)),
);

export const deleteIdentity = query({ platform: identities.platform, userId: text }, (p) =>
  db.delete(identities).where(and(eq(identities.platform, p.platform), eq(identities.userId, p.userId))),
);

/** Moves all of the account's rows in a table to the account `to`. */
export const handOverAll = queryFamily(
  { account: int, to: int },
  (p, name: 'identities' | 'scores' | 'votes' | 'quizzes' | 'questions' | 'jobs' | 'jobParts') =>
    db
      .update(tables[name])
      .set(assignments({ account: p.to }))
      .where(forAccount(tables[name], p.account)),
);

/** Moves the rows of one of the account's identities to the account `to`. */
export const handOverUsers = queryFamily(
  { account: int, to: int, platform: identities.platform, userId: text },
  (p, name: 'scores' | 'votes' | 'reminders') => {
    const table = tables[name];
    return db
      .update(table)
      .set(assignments({ account: p.to }))
      .where(forAccount(table, p.account, eq(table.platform, p.platform), eq(table.userId, p.userId)));
  },
);

export const deleteViewsLike = query({ account: int, pattern: text }, (p) =>
  db.delete(views).where(forAccount(views, p.account, like(views.chat, p.pattern))),
);

export const waitingNotices = query({}, () => db.select().from(notices));

export const takeNotice = query({ account: int, platform: notices.platform, userId: text }, (p) =>
  db
    .delete(notices)
    .where(forAccount(notices, p.account, eq(notices.platform, p.platform), eq(notices.userId, p.userId)))
    .returning({ text: notices.text }),
);

export const deleteOldNotices = query({ before: int }, (p) => db.delete(notices).where(lt(notices.at, p.before)));
