import { eq } from 'drizzle-orm';
import { db, mine, param, query } from '../query.ts';
import { tables } from '../tables.ts';

const { media } = tables;

const withHash = eq(media.hash, param('hash'));

export const mediaBytes = query(() => db.select({ bytes: media.bytes }).from(media).where(mine(media, withHash)));

export const mediaOfAccount = query(() =>
  db.select({ hash: media.hash, size: media.size, addedAt: media.addedAt }).from(media).where(mine(media)),
);

export const deleteMedia = query(() => db.delete(media).where(mine(media, withHash)));
