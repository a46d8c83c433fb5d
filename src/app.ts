import { createRegistry } from './engine/registry.ts';
import { cardCommands, cardsView } from './features/browse/cards/index.ts';
import { deckCommands, decksView } from './features/browse/decks/index.ts';
import { tagCommands, tagsView } from './features/browse/tags/index.ts';
import { fileCommands, importView } from './features/files/index.ts';
import { generalCommands } from './features/help/index.ts';
import { insightCommands } from './features/insights/index.ts';
import { groupCommands } from './features/quiz/index.ts';
import { studyCommands, studyView } from './features/study/index.ts';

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

export const REGISTRY = createRegistry(Object.values(FAMILIES).flat(), {
  decks: decksView,
  cards: cardsView,
  tags: tagsView,
  study: studyView,
  import: importView,
});
