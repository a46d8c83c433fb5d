import type { MergeSummary } from '../../../collection/snapshot/index.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Settings } from '../../../formats/backup/snapshot.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import { counted, listed } from '../../../protocol/words.ts';
import { section } from './plan.ts';

export interface BackupPreview {
  merge: MergeSummary;
  takenOn: Day;
  part: number;
  parts: number;
  /** What it brings for other features, such as a reminder. */
  featureNames?: Localizable[];
  /** In a preview that 0.1.0 stored, this stands in place of `featureNames`. */
  reminder?: boolean;
}

const SETTINGS: Record<keyof Settings, string> = {
  zone: 'time zone',
  newPerDay: 'new cards a day',
  reviewsPerDay: 'reviews a day',
  retention: 'retention',
  buttons: 'buttons',
  theme: 'theme',
  weights: 'fitted scheduler',
  deckOrder: 'order of decks',
};

const titleOf = ({ part, parts }: BackupPreview): string =>
  parts > 1 ? `part ${part} of ${parts} of your backup` : 'your backup';

function settingsLine({ merge, featureNames = [], reminder }: BackupPreview): Localizable {
  const names = [
    ...merge.settings.map((name) => SETTINGS[name]),
    ...(reminder || featureNames.length > 0 ? ['reminder'] : []),
  ];
  return names.length > 0 && `Settings from it: ${listed(names)}.`;
}

function gains({ added, newDecks, reviews, changed, advanced }: MergeSummary): string[] {
  const counts: [number, string][] = [
    [newDecks, 'deck'],
    [added.cards, 'card'],
    [changed.cards, 'edit'],
    [advanced, 'later schedule'],
    [reviews, 'past answer'],
  ];
  return counts.flatMap(([count, one]) => (count > 0 ? counted(count, one) : []));
}

export function restorePreview(preview: BackupPreview, today: Day): Screen {
  const { merge } = preview;
  const brings = listed(gains(merge));
  return {
    text: paragraphs(
      [
        bold(`Restore ${titleOf(preview)} from ${localizePlain(formatDay(preview.takenOn, today), 'en')}?`),
        ' Nothing is saved yet.',
      ],
      lines(
        brings
          ? `It adds ${brings}. Everything that you have now stays.`
          : 'You already have every card and answer in it.',
        Boolean(brings) &&
          merge.shared > 0 &&
          `You already have ${counted(merge.shared, 'card')} of it, which will not double.`,
        settingsLine(preview),
      ),
      section(merge.added, 'new'),
      section(merge.changed, 'changed', ', with progress kept'),
      section(merge.held, 'edited here since', '. Your version stays. In the backup:'),
    ),
    buttons: [
      [button('Import', 'confirm', 'good'), button('Cancel', 'cancel')],
      [merge.held.cards > 0 && button('Use the backup’s version', 'confirm replace')],
    ],
  };
}

export function restoredText(preview: BackupPreview, overwrite = false): Localizable {
  const { merge, parts } = preview;
  const changed = overwrite ? { ...merge.changed, cards: merge.changed.cards + merge.held.cards } : merge.changed;
  const brought = listed(gains({ ...merge, changed }));
  return lines(
    brought
      ? [bold(`Restored ${titleOf(preview)}:`), ` ${brought}.`]
      : `You already have every card and answer in ${titleOf(preview)}.`,
    settingsLine(preview),
    parts > 1 && 'Send any other parts too, in any order.',
  );
}
