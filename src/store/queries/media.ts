import { eq } from 'drizzle-orm';
import { int, text } from '../params.ts';
import { db, forAccount, query } from '../query.ts';
import { tables } from '../tables.ts';

const { media } = tables;

export const mediaBytes = query({ account: int, hash: text }, (p) =>
  db
    .select({ bytes: media.bytes })
    .from(media)
    .where(forAccount(media, p.account, eq(media.hash, p.hash))),
);

export const mediaOfAccount = query({ account: int }, (p) =>
  db
    .select({ hash: media.hash, size: media.size, addedAt: media.addedAt })
    .from(media)
    .where(forAccount(media, p.account)),
);

export const deleteMedia = query({ account: int, hash: text }, (p) =>
  db.delete(media).where(forAccount(media, p.account, eq(media.hash, p.hash))),
);
