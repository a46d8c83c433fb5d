import { MB } from '../../lib/limits.ts';
import type { Message } from '../../protocol/message.ts';
import { formatNumber } from '../../protocol/words.ts';

/** Work on less than this is over before a word about it could be read. */
const LONG_BYTES = MB / 4;
const LONG_CARDS = 5000;

export function announceReading(message: Message, bytes = 0): void {
  if (bytes >= LONG_BYTES) message.progress?.(['Reading your file…']);
}

export function announceWriting(message: Message, cards: number): void {
  if (cards >= LONG_CARDS) message.progress?.([`Writing out ${formatNumber(cards)} cards…`]);
}

export function savingReporter(message: Message): (done: number, total: number) => void {
  return (done, total) => {
    if (total >= LONG_CARDS) message.progress?.([`Saving your cards… ${Math.floor((100 * done) / total)}%`]);
  };
}
