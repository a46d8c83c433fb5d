import type { Deck } from '../../../collection/decks.ts';
import type { NoteFilter, NoteOrder } from '../../../collection/listing.ts';
import { type Card, NEW, type StoredNote } from '../../../collection/note-rows.ts';
import { numberButtons, type Page, pageButtons, pageLabel } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import { clozeBracketed } from '../../../lib/notes/cloze.ts';
import type { Note } from '../../../lib/notes/note.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { join, lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import { counted, quoted } from '../../../protocol/words.ts';
import { deckLine, deckTitle, type NumberedDeck, openCommand } from './decks.ts';

export interface NumberedNote {
  number: number;
  note: StoredNote;
  cards: Card[];
  /** Given in a list across decks. */
  deck?: Deck;
}

export interface CardsPage extends Page {
  filter: NoteFilter;
  order: NoteOrder;
  items: NumberedNote[];
  today: Day;
}

const ORDERS = { created: false, name: 'A to Z', score: 'weakest first', due: 'soonest first' } as const;

function side(note: Note, which: 'front' | 'back', length: number): string {
  const icons = note.media.flatMap((ref) => (ref.side === which ? [ref.kind === 'image' ? '🖼' : '🔊'] : []));
  return [...new Set(icons), isolated(excerpt(note[which], length))].filter(Boolean).join(' ');
}

/** A card on one line. */
export function noteLine(note: Note): string {
  if (note.kind === 'cloze') return side({ ...note, front: clozeBracketed(note.front) }, 'front', 100);
  return `${side(note, 'front', 60)} ${note.kind === 'reversed' ? '⇄' : '→'} ${side(note, 'back', 40)}`;
}

export const dueText = (due: Day, today: Day): string =>
  due === NEW ? 'new' : `due ${localizePlain(formatDay(Math.max(due, today), today), 'en')}`;

function itemLine({ number, note, cards, deck }: NumberedNote, { filter, order, today }: CardsPage): Localizable {
  const sum = (field: 'correct' | 'attempts'): number => cards.reduce((total, card) => total + card[field], 0);
  const dues = cards.map((card) => card.due).filter((due) => due !== NEW);
  const remarks = [
    cards.length > 1 && counted(cards.length, 'card'),
    cards.some((card) => card.suspended) && 'suspended',
    order === 'score' && (sum('attempts') > 0 ? `${sum('correct')}/${sum('attempts')} right` : 'not tried'),
    (order === 'due' || filter.dueBy !== undefined) && dueText(dues.length > 0 ? Math.min(...dues) : NEW, today),
    deck && `in ${isolated(excerpt(deck.name, 24))}`,
  ].filter(Boolean);
  return [`${number}. ${noteLine(note)}`, remarks.length > 0 && ` (${remarks.join(', ')})`];
}

/** What narrows a list, beyond the deck or tag that it is of. */
function narrowing({ filter, today }: CardsPage): string[] {
  const { deck, tag, untagged, dueBy, rating, words } = filter;
  return [
    words && `matching ${quoted(words.join(' '))}`,
    deck !== undefined && tag !== undefined && `tagged ${quoted(tag)}`,
    untagged && 'without a tag',
    dueBy !== undefined && `due by ${localizePlain(formatDay(dueBy, today), 'en')}`,
    rating && `last rated ${rating}`,
  ].filter((text) => typeof text === 'string');
}

const itemButtons = (items: readonly NumberedNote[]): { number: number; command: string }[] =>
  items.map(({ number, note }) => ({ number, command: `show id:${note.id}` }));

export function cardsScreen(page: CardsPage, deck: Deck | undefined, subdecks: number): Screen {
  const { filter, items } = page;
  const narrowed = narrowing(page);
  const title = deck ? deckTitle(deck) : filter.tag === undefined ? 'All cards' : `Tag ${quoted(filter.tag)}`;
  const counts = narrowed.length > 0 ? narrowed.join(', ') : deck && counted(deck.cardCount, 'card');
  const isEmpty = items.length === 0 && narrowed.length === 0;
  const empty =
    subdecks > 0
      ? `Its cards are in ${counted(subdecks, 'sub-deck')}.`
      : 'Tap Add card, or send one like this: add dog:perro';
  const scope = deck ? ` id:${deck.id}` : '';
  return {
    text: paragraphs(
      join(' · ', [bold(title), counts, ORDERS[page.order]]),
      items.length > 0
        ? lines(...items.map((item) => itemLine(item, page)))
        : isEmpty && deck
          ? empty
          : 'No cards match.',
      items.length > 0 && lines(pageLabel(page), 'Tap a number to see or change that card.'),
    ),
    buttons: [
      ...numberButtons(itemButtons(items)),
      pageButtons(page),
      [
        (!isEmpty || subdecks > 0) && button('Study', `study${scope}`, 'primary'),
        deck && button('Add card', 'add', isEmpty ? 'primary' : undefined),
        narrowed.length > 0 ? button('Show all', 'list') : !isEmpty && button('Search', 'find'),
      ],
      [
        !deck && filter.tag !== undefined ? button('Tags', 'tags') : button('Decks', 'back'),
        subdecks > 0 && button('Sub-decks', `decks${scope}`),
        button('More', 'more'),
      ],
    ],
  };
}

/** What a search from the decks view found: decks, and then cards, in one numbered list. */
export function foundScreen(search: string, decks: readonly NumberedDeck[], page: CardsPage): Screen {
  const targets = [
    ...decks.map((summary) => ({ number: summary.number, command: openCommand(summary) })),
    ...itemButtons(page.items),
  ];
  return {
    text: paragraphs(
      bold(`Search for ${quoted(search)}`),
      targets.length === 0 && 'No deck or card matches. Try fewer words.',
      lines(...decks.map((summary) => deckLine(summary))),
      lines(...page.items.map((item) => itemLine(item, page))),
      targets.length > 0 && lines(pageLabel(page), 'Tap a number to open it.'),
    ),
    buttons: [...numberButtons(targets), pageButtons(page), [button('Search again', 'find'), button('Decks', 'decks')]],
  };
}
