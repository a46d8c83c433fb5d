import type { Command } from '../../../engine/command.ts';
import { back, decks, listDecks, open, pick, searchDecks, sortDecks } from './browse.ts';
import { addDeck, clearDecks, create, deleteDeck, merge, rename, reset } from './change.ts';

export const deckCommands: Command[] = [
  decks,
  create,
  addDeck,
  open,
  rename,
  deleteDeck,
  merge,
  listDecks,
  searchDecks,
  sortDecks,
  back,
  clearDecks,
  reset,
  pick,
];
