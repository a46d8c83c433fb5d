import { MB } from '../../src/lib/limits.ts';

/** Lengths are in UTF-16 units, the cautious measure. */
export const TEXT_LIMIT = 4096;
export const CAPTION_LIMIT = 1024;
export const TOAST_LIMIT = 200;
export const COPY_LIMIT = 256;
export const PLACEHOLDER_LIMIT = 64;
/** Telegram ignores a message's entities past this many. */
export const ENTITY_LIMIT = 100;

export const DOWNLOAD_BYTES = 20 * MB;
/** Telegram does not say which megabyte its limits on sending mean, so these take the smaller. */
export const DOCUMENT_BYTES = 50_000_000;
export const PHOTO_BYTES = 10_000_000;

export const GROUP_POSTS_PER_MINUTE = 20;
export const BROADCASTS_PER_SECOND = 30;
