import type { Feature } from '../../engine/feature.ts';
import { t } from '../../protocol/phrase.ts';
import { cardCommands } from './cards/index.ts';
import { cardsView } from './cards/view.ts';
import { deckCommands } from './decks/index.ts';
import { decksView } from './decks/view.ts';
import { manage, more, page } from './navigation.ts';
import { tagCommands } from './tags/commands.ts';
import { tagsView } from './tags/view.ts';
import { redo, undo } from './undo.ts';

/** Listing, searching and editing decks, cards and tags. */
export const browse: Feature = {
  commandGroups: [
    { heading: t('heading-cards'), commands: cardCommands },
    { heading: t('heading-decks'), commands: deckCommands },
    { heading: t('heading-tags'), commands: tagCommands },
    { heading: t('heading-anywhere'), commands: [undo, redo, page, more, manage] },
  ],
  views: { decks: decksView, cards: cardsView, tags: tagsView },
};
