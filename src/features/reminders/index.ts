import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { accountHooks } from './account-hooks.ts';
import { remind } from './command.ts';
import { remindersSchema } from './schema.ts';
import { reminderTimer } from './timer.ts';

/** A daily message when cards are due. */
export const reminders: Feature = {
  commandGroups: [{ heading: t('heading-progress'), commands: [remind] }],
  timers: [reminderTimer],
  schema: remindersSchema,
  accountHooks,
};
