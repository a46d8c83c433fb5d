import type { Feature } from '../../engine/feature.ts';
import { makeSchema } from './schema.ts';

/** Drafts cards from a student's notes, and previews them. */
export const make: Feature = { schema: makeSchema };
