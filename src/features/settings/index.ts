import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { settingsCommand, theme } from './commands.ts';

/** The time zone, daily limits and other choices of an account. */
export const settings: Feature = {
  commandGroups: [{ heading: t('heading-progress'), commands: [settingsCommand, theme] }],
};
