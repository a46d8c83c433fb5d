import { and, desc, eq, isNotNull, sql } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { accounts, identities, views, events } = tables;

const isUser = and(eq(identities.platform, param('platform')), eq(identities.userId, param('userId')));

export const accountOfUser = query(() => db.select({ id: identities.account }).from(identities).where(isUser));

export const accountById = query(() =>
  db
    .select()
    .from(accounts)
    .where(eq(accounts.id, param('account'))),
);

/** The account and this chat's view in one read. The view's fields are null in a chat that is new. */
export const accountInChat = query(() =>
  db
    .select({ account: accounts, view: views })
    .from(identities)
    .innerJoin(accounts, eq(accounts.id, identities.account))
    .leftJoin(views, and(eq(views.account, identities.account), eq(views.chat, param('chat'))))
    .where(isUser),
);

/** What a press writes, leaving the lists as they are. */
export const updateViewState = query(() =>
  db
    .update(views)
    .set({
      name: param('name'),
      screen: param('screen'),
      pressed: param('pressed'),
      drawnAt: param('drawnAt'),
      state: param('state'),
    })
    .where(mine(views, eq(views.chat, param('chat')))),
);

export const eventByKey = query(() =>
  db
    .select({ at: events.at })
    .from(events)
    .where(mine(events, eq(events.key, param('key')))),
);

export const recentCommands = query(() =>
  db
    .select({ command: events.command })
    .from(events)
    .where(mine(events, isNotNull(events.command)))
    .orderBy(desc(events.at))
    .limit(sql.placeholder('limit'))
    .offset(sql.placeholder('offset')),
);
