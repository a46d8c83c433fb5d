import { eq, lt } from 'drizzle-orm';
import { int, type Placeholders, text } from '../../store/params.ts';
import { db, forAccount, query } from '../../store/query.ts';
import { uploads } from './schema.ts';

const thePart = (p: Placeholders<'account' | 'chat' | 'part'>) =>
  forAccount(uploads, p.account, eq(uploads.chat, p.chat), eq(uploads.part, p.part));

export const partsOfUpload = query({ account: int, chat: text }, (p) =>
  db
    .select({ part: uploads.part })
    .from(uploads)
    .where(forAccount(uploads, p.account, eq(uploads.chat, p.chat))),
);

export const uploadPart = query({ account: int, chat: text, part: int }, (p) =>
  db.select({ at: uploads.at, bytes: uploads.bytes }).from(uploads).where(thePart(p)),
);

export const deleteUploadPart = query({ account: int, chat: text, part: int }, (p) =>
  db.delete(uploads).where(thePart(p)),
);

/** Deletes an account's uploads that were stored before a time. */
export const deleteOldUploads = query({ account: int, before: int }, (p) =>
  db.delete(uploads).where(forAccount(uploads, p.account, lt(uploads.at, p.before))),
);
