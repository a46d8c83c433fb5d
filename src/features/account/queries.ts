import { and, eq, gt, like, lt } from 'drizzle-orm';
import { int, text } from '../../store/params.ts';
import { db, forAccount, query, queryFamily } from '../../store/query.ts';
import { tables } from '../../store/tables.ts';
import { erasures, guesses, links } from './schema.ts';

const { identities, views } = tables;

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

export const deleteExpired = queryFamily({ now: int }, (p, table: typeof links | typeof guesses) =>
  db.delete(table).where(lt(table.until, p.now)),
);

export const deleteIdentity = query({ platform: identities.platform, userId: text }, (p) =>
  db.delete(identities).where(and(eq(identities.platform, p.platform), eq(identities.userId, p.userId))),
);

export const deleteViewsLike = query({ account: int, pattern: text }, (p) =>
  db.delete(views).where(forAccount(views, p.account, like(views.chat, p.pattern))),
);

export const pendingErasures = query({}, () => db.select().from(erasures));
