import { eq, lt } from 'drizzle-orm';
import { int, text } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { notices } = tables;

export const waitingNotices = query({}, () => db.select().from(notices));

export const takeNotice = query({ account: int, platform: notices.platform, userId: text }, (p) =>
  db
    .delete(notices)
    .where(forAccount(notices, p.account, eq(notices.platform, p.platform), eq(notices.userId, p.userId)))
    .returning({ text: notices.text }),
);

export const deleteOldNotices = query({ before: int }, (p) => db.delete(notices).where(lt(notices.at, p.before)));
