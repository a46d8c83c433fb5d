import type { MergeSummary } from '../../../collection/snapshot/index.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Settings } from '../../../formats/backup/snapshot.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { button } from '../../../protocol/actions.ts';
import { lines, listed, type Localizable, paragraphs, sentences, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import { changeSections } from './plan.ts';

export interface BackupPreview {
  merge: MergeSummary;
  takenOn: Day;
  part: number;
  parts: number;
  /** What it restores for other features, such as a reminder. */
  featureNames?: Localizable[];
  /** In a preview that 0.1.0 stored, this stands in place of `featureNames`. */
  reminder?: boolean;
}

const SETTING_NAMES: Record<keyof Settings, Localizable> = {
  zone: t('backup-setting-zone'),
  newPerDay: t('backup-setting-new-per-day'),
  reviewsPerDay: t('backup-setting-reviews-per-day'),
  retention: t('backup-setting-retention'),
  buttons: t('backup-setting-buttons'),
  theme: t('backup-setting-theme'),
  weights: t('backup-setting-weights'),
  deckOrder: t('backup-setting-deck-order'),
};

function settingsLine({ merge, featureNames = [], reminder }: BackupPreview): Localizable {
  const names = [...merge.settings.map((name) => SETTING_NAMES[name]), ...featureNames];
  if (reminder) names.push(t('reminder-in-backup'));
  return names.length > 0 && t('backup-settings', { settings: listed(names) });
}

/** Such as `2 decks and 30 cards`, or `undefined` if the backup adds nothing. */
function listAdditions({ added, newDecks, reviews, changed, advanced }: MergeSummary): Localizable {
  const counts = [
    newDecks > 0 && t('count-decks', { count: newDecks }),
    added.cards > 0 && t('count-cards', { count: added.cards }),
    changed.cards > 0 && t('backup-count-edits', { count: changed.cards }),
    advanced > 0 && t('backup-count-schedules', { count: advanced }),
    reviews > 0 && t('backup-count-past-answers', { count: reviews }),
  ];
  return counts.some(Boolean) ? listed(counts) : undefined;
}

export function restorePreview(preview: BackupPreview, today: Day): Screen {
  const { merge, part, parts } = preview;
  const additions = listAdditions(merge);
  const day = formatDay(preview.takenOn, today);
  const question = parts > 1 ? t('backup-preview-part', { part, parts, day }) : t('backup-preview', { day });
  return {
    text: paragraphs(
      sentences(bold(question), t('import-not-saved-yet')),
      lines(
        additions === undefined ? t('backup-adds-nothing') : t('backup-adds', { additions }),
        additions !== undefined && merge.shared > 0 && t('backup-cards-in-common', { count: merge.shared }),
        settingsLine(preview),
      ),
      changeSections(merge, 'backup'),
    ),
    buttons: [
      [button(t('button-import'), 'confirm', 'good'), button(t('button-cancel'), 'cancel')],
      [merge.held.cards > 0 && button(t('backup-button-use-backup'), 'confirm replace')],
    ],
  };
}

export function restoredText(preview: BackupPreview, overwrite = false): Localizable {
  const { merge, part, parts } = preview;
  const changed = overwrite ? { ...merge.changed, cards: merge.changed.cards + merge.held.cards } : merge.changed;
  const additions = listAdditions({ ...merge, changed });
  const heading = parts > 1 ? t('backup-restored-heading-part', { part, parts }) : t('backup-restored-heading');
  const nothingNew = parts > 1 ? t('backup-restored-nothing-part', { part, parts }) : t('backup-restored-nothing');
  return lines(
    additions === undefined ? nothingNew : t('backup-restored', { heading: bold(heading), additions }),
    settingsLine(preview),
    parts > 1 && t('backup-send-other-parts'),
  );
}
