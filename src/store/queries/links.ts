import { and, asc, eq, gt, like, lt } from 'drizzle-orm';
import { db, mine, param, queries, query } from '../query.ts';
import { tables } from '../tables.ts';

const { links, guesses, identities, notices, views } = tables;

export const linkWithCode = query(() =>
  db
    .select()
    .from(links)
    .where(and(eq(links.code, param('code')), gt(links.until, param('now')))),
);

export const deleteLinkWithCode = query(() => db.delete(links).where(eq(links.code, param('code'))));

export const guessesOfAccount = query(() =>
  db
    .select()
    .from(guesses)
    .where(mine(guesses, gt(guesses.until, param('now')))),
);

export const deleteExpired = queries((name: 'links' | 'guesses') =>
  db.delete(tables[name]).where(lt(tables[name].until, param('now'))),
);

export const identitiesOfAccount = query(() =>
  db.select().from(identities).where(mine(identities)).orderBy(asc(identities.platform), asc(identities.userId)),
);

export const deleteIdentity = query(() =>
  db.delete(identities).where(and(eq(identities.platform, param('platform')), eq(identities.userId, param('userId')))),
);

export const handOverAll = queries((name: 'identities' | 'scores' | 'votes' | 'quizzes' | 'questions') =>
  db
    .update(tables[name])
    .set({ account: param('to') })
    .where(mine(tables[name])),
);

/** Only the rows of one of the account's identities. */
export const handOverUsers = queries((name: 'scores' | 'votes' | 'reminders') => {
  const table = tables[name];
  return db
    .update(table)
    .set({ account: param('to') })
    .where(mine(table, eq(table.platform, param('platform')), eq(table.userId, param('userId'))));
});

export const deleteViewsLike = query(() => db.delete(views).where(mine(views, like(views.chat, param('pattern')))));

export const waitingNotices = query(() => db.select().from(notices));

export const takeNotice = query(() =>
  db
    .delete(notices)
    .where(mine(notices, eq(notices.platform, param('platform')), eq(notices.userId, param('userId'))))
    .returning({ text: notices.text }),
);

export const deleteOldNotices = query(() => db.delete(notices).where(lt(notices.at, param('before'))));
