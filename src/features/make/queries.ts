import { asc, desc, eq, lt, lte, sql } from 'drizzle-orm';
import { int, text } from '../../store/params.ts';
import { db, forAccount, query } from '../../store/query.ts';
import { tables } from '../../store/tables.ts';
import { drafts } from './schema.ts';

const { draftings } = tables;

export const draftsOfChat = query({ account: int, chat: text }, (p) =>
  db
    .select()
    .from(drafts)
    .where(forAccount(drafts, p.account, eq(drafts.chat, p.chat)))
    .orderBy(asc(drafts.number)),
);

export const deleteDrafts = query({ account: int, chat: text }, (p) =>
  db.delete(drafts).where(forAccount(drafts, p.account, eq(drafts.chat, p.chat))),
);

export const deleteOldDrafts = query({ account: int, before: int }, (p) =>
  db.delete(drafts).where(forAccount(drafts, p.account, lt(drafts.at, p.before))),
);

/** The newest first, each with the length of its hashes. */
export const listDraftings = query({ account: int }, (p) =>
  db
    .select({ id: draftings.id, length: sql`length(${draftings.hashes})`.mapWith(Number) })
    .from(draftings)
    .where(forAccount(draftings, p.account))
    .orderBy(desc(draftings.id)),
);

export const draftingById = query({ account: int, id: int }, (p) =>
  db
    .select()
    .from(draftings)
    .where(forAccount(draftings, p.account, eq(draftings.id, p.id))),
);

export const deleteDraftingsUpTo = query({ account: int, id: int }, (p) =>
  db.delete(draftings).where(forAccount(draftings, p.account, lte(draftings.id, p.id))),
);
