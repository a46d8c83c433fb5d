import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { optimize } from './optimize.ts';
import { report } from './report.ts';

/** Reports, and fitting the scheduler to a user's answers. */
export const insights: Feature = {
  commandGroups: [{ heading: t('heading-progress'), commands: [report, optimize] }],
};
