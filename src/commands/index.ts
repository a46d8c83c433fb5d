import { createCatalogue } from '../core/catalogue.ts';
import { cardCommands, cardsView } from './cards/index.ts';
import { deckCommands, decksView } from './decks/index.ts';
import { fileCommands, importView } from './files/index.ts';
import { generalCommands } from './general/index.ts';
import { groupCommands } from './groups/index.ts';
import { insightCommands } from './insights/index.ts';
import { studyCommands, studyView } from './study/index.ts';
import { tagCommands, tagsView } from './tags/index.ts';

/** The families, in the order that help and the reference list them. */
export const FAMILIES = {
  Studying: studyCommands,
  Cards: cardCommands,
  Decks: deckCommands,
  Tags: tagCommands,
  Files: fileCommands,
  'Progress and settings': insightCommands,
  Together: groupCommands,
  Anywhere: generalCommands,
};

export const CATALOGUE = createCatalogue(Object.values(FAMILIES).flat(), {
  decks: decksView,
  cards: cardsView,
  tags: tagsView,
  study: studyView,
  import: importView,
});
