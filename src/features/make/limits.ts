/** The most drafts in one preview, and so the largest COUNT. */
export const MAX_DRAFTS = 1000;

/** How many are drafted at most. It leaves enough for a full preview when many have been dealt with before. */
export const MAX_CANDIDATES = 2 * MAX_DRAFTS;

/** How many hashes an account keeps of the notes that it has drafted from. The oldest are forgotten first. */
export const MAX_REMEMBERED = 100_000;
