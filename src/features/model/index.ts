import type { Feature } from '../../engine/feature.ts';
import { accountHooks } from './account-hooks.ts';
import { modelSchema } from './schema.ts';

/** Each user's consent to the operator's language model, and the daily allowances. Other features make the calls. */
export const model: Feature = { schema: modelSchema, accountHooks };
