import type { Platform } from '../../protocol/message.ts';
import type { Kit } from './kit.ts';

/** Accounts, their identities on the platforms, and the state of each of their chats. */
export const accountTables = ({ table, index, primaryKey, text, int, real }: Kit) => ({
  accounts: table('accounts', {
    id: int().primaryKey(),
    createdAt: int().notNull(),
    /** Ids are counted within an account and never used twice. */
    nextId: int().notNull(),
    /** Counts changes to the collection, so that a chat can tell that its list is out of date. */
    revision: int().notNull(),
    /** The process in the middle of a change that it writes in slices, and until when it is taken to be alive. */
    writer: int(),
    writerUntil: int(),
    zone: text().notNull(),
    newPerDay: int().notNull(),
    reviewsPerDay: int().notNull(),
    retention: real().notNull(),
    buttons: int().$type<2 | 4>().notNull(),
    theme: text().$type<'light' | 'dark'>().notNull(),
    /** Fitted scheduler parameters as JSON, or null for the defaults. */
    weights: text(),
    deckOrder: text().$type<'created' | 'name' | 'due'>().notNull(),
  }),

  identities: table(
    'identities',
    {
      platform: text().$type<Platform>().notNull(),
      userId: text().notNull(),
      account: int().notNull(),
      /** The last language that the user's app reported, for messages that are not replies. */
      language: text(),
    },
    (t) => [primaryKey({ columns: [t.platform, t.userId] }), index('identities_account').on(t.account)],
  ),

  views: table(
    'views',
    {
      account: int().notNull(),
      chat: text().notNull(),
      name: text().$type<'decks' | 'cards' | 'tags' | 'study' | 'import'>().notNull(),
      /** The number of the current screen. A button that carries another number is stale. */
      screen: int().notNull(),
      /** 1 when a press drew this screen. */
      pressed: int().notNull(),
      drawnAt: int().notNull(),
      /** JSON. `state` is read and written by every press, `lists` only when a list is used. */
      state: text().notNull(),
      lists: text().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.chat] })],
  ),

  /** The idempotency keys of handled events. `command` is set for those that `history` lists. */
  events: table(
    'events',
    {
      account: int().notNull(),
      key: text().notNull(),
      /** Microseconds since 1970, so that events of one millisecond keep their order. */
      at: int().notNull(),
      command: text(),
    },
    (t) => [primaryKey({ columns: [t.account, t.key] })],
  ),

  /** An outbox of private messages, each sent by a process that serves the user's platform. */
  notices: table(
    'notices',
    {
      account: int().notNull(),
      platform: text().$type<Platform>().notNull(),
      userId: text().notNull(),
      /** As `encodeText` writes it. */
      text: text().notNull(),
      at: int().notNull(),
    },
    (t) => [primaryKey({ columns: [t.account, t.platform, t.userId] })],
  ),
});
