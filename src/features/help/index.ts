import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { helpCommand, start } from './commands.ts';
import { cancel, confirm, reopen } from './confirmation.ts';
import { exit, history, resume } from './navigation.ts';

/** Help, the welcome, and the commands that answer a question or find the way back. */
export const help: Feature = {
  commandGroups: [
    { heading: t('heading-anywhere'), commands: [helpCommand, start, confirm, cancel, resume, history, exit, reopen] },
  ],
};
