import type { Deck } from '../../../collection/decks.ts';
import type { Card, StoredNote } from '../../../collection/note-rows.ts';
import type { Screen } from '../../../engine/screen.ts';
import { clozeBracketed, clozeRevealed } from '../../../lib/notes/cloze.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { join, lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold, link } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import { counted, quoted } from '../../../protocol/words.ts';
import { cardText } from './card-text.ts';
import { dueText } from './cards.ts';

/** Beyond this many, a text with blanks shows only the records of its first cards. */
const MAX_RECORDS = 8;

export interface CardRecord {
  card: Card;
  /** From 0 to 1. Absent for a card that has not been studied. */
  recall?: number;
  mistakeDay?: Day;
}

export function webSearch(note: StoredNote): Localizable {
  const words = excerpt(note.kind === 'cloze' ? clozeRevealed(note.front) : note.front || note.back, 100);
  const query = new URLSearchParams({ q: words.replace(/…$/, '') });
  return link('Search the web for it', `https://duckduckgo.com/?${query.toString()}`);
}

function record(note: StoredNote, { card, recall, mistakeDay }: CardRecord, today: Day): Localizable {
  const which = { plain: '', reversed: card.ord === 0 ? 'Forwards' : 'Backwards', cloze: `Blank ${card.ord + 1}` }[
    note.kind
  ];
  const state = card.suspended ? 'suspended' : dueText(card.due, today);
  return lines(
    join(' · ', [
      which ? `${which}: ${state}` : state.charAt(0).toUpperCase() + state.slice(1),
      card.attempts > 0 ? `${counted(card.attempts, 'attempt')}, ${card.correct} right` : 'no attempts yet',
      recall !== undefined && `${Math.round(recall * 100)}% chance of recall`,
    ]),
    mistakeDay !== undefined &&
      `Last mistake: ${localizePlain(formatDay(mistakeDay, today), 'en')}${card.mistake ? `, ${quoted(card.mistake)}` : ''}`,
  );
}

/** One card in full, with its record and what can be done to it. */
export function cardScreen(note: StoredNote, deck: Deck | undefined, records: CardRecord[], today: Day): Screen {
  const cloze = note.kind === 'cloze';
  const on = (word: string): string => `${word} id:${note.id}`;
  const suspended = records.some(({ card }) => card.suspended);
  return {
    text: paragraphs(
      lines(bold('Question'), cardText(cloze ? clozeBracketed(note.front) : note.front)),
      note.back && lines(bold(cloze ? 'Remark' : 'Answer'), cardText(note.back)),
      lines(
        note.hint && `Hint: ${note.hint}`,
        note.options.length > 0 && `Wrong options: ${note.options.map(isolated).join(' · ')}`,
        note.tags.length > 0 && `Tags: ${note.tags.map(isolated).join(', ')}`,
        deck && `Deck: ${deck.name}`,
      ),
      lines(
        ...records.slice(0, MAX_RECORDS).map((one) => record(note, one, today)),
        records.length > MAX_RECORDS && `And ${counted(records.length - MAX_RECORDS, 'more blank')}.`,
        webSearch(note),
      ),
    ),
    buttons: [
      [
        button('Edit', on('edit'), 'primary'),
        button('Picture', `${on('edit')} picture`),
        button('Delete', on('delete'), 'bad'),
      ],
      [button('Move', on('move')), button('Set due date', on('schedule'))],
      [
        suspended ? button('Unsuspend', on('unsuspend')) : button('Suspend', on('suspend')),
        !cloze && button(note.kind === 'reversed' ? 'Ask one way' : 'Ask both ways', on('reverse')),
      ],
      [button('Back', 'resume')],
    ],
  };
}
