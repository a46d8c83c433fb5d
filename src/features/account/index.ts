import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { forgetme } from './forgetme.ts';
import { link, revokePublicCode, unlink } from './link.ts';
import { accountSchema } from './schema.ts';
import { erasureTimer, expiryTimer } from './timer.ts';

/** Linking accounts across platforms, and erasing one. */
export const account: Feature = {
  commandGroups: [{ heading: t('heading-together'), commands: [link, revokePublicCode, unlink, forgetme] }],
  timers: [erasureTimer, expiryTimer],
  schema: accountSchema,
};
