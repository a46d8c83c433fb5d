import { reportProgress } from '../../engine/progress.ts';
import { MB } from '../../lib/limits.ts';
import type { Message } from '../../protocol/message.ts';
import { formatPercent, t } from '../../protocol/phrase.ts';

/** Smaller work finishes too quickly to need a progress message. */
const MIN_REPORTED_BYTES = MB / 4;
const MIN_REPORTED_CARDS = 5000;

export function announceReading(message: Message, bytes = 0): void {
  if (bytes >= MIN_REPORTED_BYTES) reportProgress(message, t('import-progress-reading'));
}

export function announceWriting(message: Message, cards: number): void {
  if (cards >= MIN_REPORTED_CARDS) reportProgress(message, t('export-progress', { count: cards }));
}

export function savingReporter(message: Message): (done: number, total: number) => void {
  return (done, total) => {
    if (total < MIN_REPORTED_CARDS) return;
    // Rounded down, so that it never shows 100% while there is work left.
    const percent = formatPercent(Math.floor((100 * done) / total) / 100);
    reportProgress(message, t('import-progress-saving', { percent }));
  };
}
