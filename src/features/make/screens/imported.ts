import type { Screen } from '../../../engine/screen.ts';
import { lines, type Localizable, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { openButton } from './drafts.ts';

interface Imported {
  deck: string;
  isNewDeck: boolean;
  cards: number;
  duplicates: number;
  dropped: number;
}

export function importedText({ deck, isNewDeck, cards, duplicates, dropped }: Imported): Localizable {
  const done = t(isNewDeck ? 'make-imported' : 'make-imported-into-existing', { count: cards, deck: quoted(deck) });
  return lines(
    bold(cards > 0 ? done : t('make-imported-none')),
    duplicates > 0 && t('make-duplicates-skipped', { count: duplicates }),
    dropped > 0 && t('make-dropped-remembered', { count: dropped }),
  );
}

/** After a chapter, it offers the rest of its book. */
export function importedScreen(screen: Screen, book: number | undefined): Screen {
  if (book === undefined) return screen;
  return { ...screen, buttons: [...(screen.buttons ?? []), [openButton(t('make-button-other-chapter'), book)]] };
}
