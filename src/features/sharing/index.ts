import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { accountHooks } from './account-hooks.ts';
import { get } from './get.ts';
import { sharingSchema } from './schema.ts';
import { share, unshare } from './share.ts';

/** Codes with which others copy a deck, and get its updates. */
export const sharing: Feature = {
  commandGroups: [{ heading: t('heading-together'), commands: [share, unshare, get] }],
  schema: sharingSchema,
  accountHooks,
};
