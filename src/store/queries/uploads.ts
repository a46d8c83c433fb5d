import { eq, lt } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { uploads } = tables;

const inChat = eq(uploads.chat, param('chat'));
const thePart = mine(uploads, inChat, eq(uploads.part, param('part')));

export const partsOfUpload = query(() => db.select({ part: uploads.part }).from(uploads).where(mine(uploads, inChat)));

export const uploadPart = query(() => db.select({ at: uploads.at, bytes: uploads.bytes }).from(uploads).where(thePart));

export const deleteUploadPart = query(() => db.delete(uploads).where(thePart));

/** An account's uploads from before a time. */
export const deleteOldUploads = query(() => db.delete(uploads).where(mine(uploads, lt(uploads.at, param('before')))));
