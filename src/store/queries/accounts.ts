import { and, asc, desc, eq, isNotNull } from 'drizzle-orm';
import { columnParams, int, type Placeholders, text } from '../params.ts';
import { assignments, db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { accounts, identities, views, events } = tables;

const isUser = (p: Placeholders<'platform' | 'userId'>) =>
  and(eq(identities.platform, p.platform), eq(identities.userId, p.userId));

export const accountOfUser = query({ platform: identities.platform, userId: text }, (p) =>
  db.select({ id: identities.account, language: identities.language }).from(identities).where(isUser(p)),
);

export const accountById = query({ account: int }, (p) => db.select().from(accounts).where(eq(accounts.id, p.account)));

/** The account and this chat's view in one read. The view is null in a chat that is new. */
export const accountInChat = query({ platform: identities.platform, userId: text, chat: text }, (p) =>
  db
    .select({ account: accounts, view: views, language: identities.language })
    .from(identities)
    .innerJoin(accounts, eq(accounts.id, identities.account))
    .leftJoin(views, and(eq(views.account, identities.account), eq(views.chat, p.chat)))
    .where(isUser(p)),
);

export const setLanguage = query({ platform: identities.platform, userId: text, language: text }, (p) =>
  db
    .update(identities)
    .set(assignments({ language: p.language }))
    .where(isUser(p)),
);

/** Updates every column of a view but `lists`, which is large and which most presses do not change. */
export const updateViewState = query(
  columnParams(views, ['account', 'chat', 'name', 'screen', 'pressed', 'drawnAt', 'state']),
  ({ account, chat, ...state }) =>
    db
      .update(views)
      .set(assignments(state))
      .where(forAccount(views, account, eq(views.chat, chat))),
);

export const eventByKey = query({ account: int, key: text }, (p) =>
  db
    .select({ at: events.at })
    .from(events)
    .where(forAccount(events, p.account, eq(events.key, p.key))),
);

export const recentCommands = query({ account: int, limit: int, offset: int }, (p) =>
  db
    .select({ command: events.command })
    .from(events)
    .where(forAccount(events, p.account, isNotNull(events.command)))
    .orderBy(desc(events.at))
    .limit(p.limit)
    .offset(p.offset),
);

export const identitiesOfAccount = query({ account: int }, (p) =>
  db
    .select()
    .from(identities)
    .where(forAccount(identities, p.account))
    .orderBy(asc(identities.platform), asc(identities.userId)),
);
