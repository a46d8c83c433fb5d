import type { Deck } from '../../../collection/decks.ts';
import { type Card, NEW_CARD_DUE, type StoredNote } from '../../../collection/note-rows.ts';
import type { Screen } from '../../../engine/screen.ts';
import { clozeBracketed, clozeRevealed } from '../../../lib/notes/cloze.ts';
import type { Note } from '../../../lib/notes/note.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { remarkOf } from '../../../lib/notes/remark.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { formatPercent, join, lines, type Localizable, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold, link } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import { answerList, cardText } from './card-text.ts';
import { dueText, labelList } from './cards.ts';

/** A cloze note shows the records of at most this many of its cards. */
const MAX_RECORDS = 8;
const MAX_QUERY_LENGTH = 100;

export interface CardRecord {
  card: Card;
  /** From 0 to 1. Absent for a card that has not been studied. */
  recall?: number;
  mistakeDay?: Day;
}

/** A link that searches the web for the note's question. */
export function webSearchLink(note: StoredNote): Localizable {
  const words = excerpt(note.kind === 'cloze' ? clozeRevealed(note.front) : note.front || note.back, MAX_QUERY_LENGTH);
  const query = new URLSearchParams({ q: words.replace(/…$/, '') });
  return link(t('card-web-search'), `https://duckduckgo.com/?${query.toString()}`);
}

/** Whether the card is suspended, new or due. In a note of several cards, it also says which card this is. */
function cardState(note: StoredNote, card: Card, today: Day): Localizable {
  if (note.kind === 'plain') {
    if (card.suspended) return t('card-record-suspended');
    if (card.due === NEW_CARD_DUE) return t('card-record-new');
    return t('card-record-due', { day: formatDay(Math.max(card.due, today), today) });
  }
  const state = card.suspended ? t('card-state-suspended') : dueText(card.due, today);
  if (note.kind === 'cloze') return t('card-record-blank', { number: card.ord + 1, state });
  return card.ord === 0 ? t('card-record-forwards', { state }) : t('card-record-backwards', { state });
}

function lastMistake({ mistake }: Card, mistakeDay: Day, today: Day): Localizable {
  const day = formatDay(mistakeDay, today);
  return mistake
    ? t('card-record-typed-mistake', { day, attempt: quoted(mistake) })
    : t('card-record-mistake', { day });
}

function recordText(note: StoredNote, { card, recall, mistakeDay }: CardRecord, today: Day): Localizable {
  return lines(
    join(' · ', [
      cardState(note, card, today),
      card.attempts > 0
        ? t('card-record-attempts', { count: card.attempts, correct: card.correct })
        : t('card-record-no-attempts'),
      recall !== undefined && t('card-record-recall', { chance: formatPercent(recall) }),
    ]),
    mistakeDay !== undefined && lastMistake(card, mistakeDay, today),
  );
}

export const noteDetails = ({ hint, options, tags }: Note): Localizable =>
  lines(
    hint && t('card-detail-hint', { hint }),
    options.length > 0 && t('card-detail-wrong', { options: join(' · ', options.map(isolated)) }),
    tags.length > 0 && t('card-detail-tags', { tags: labelList(tags.map(isolated)) }),
  );

/** The passage that a drafted card came from. */
export const passageText = ({ passage }: Note, label: Localizable = t('make-from-notes')): Localizable =>
  passage && lines(bold(label), passage);

/** One card in full, with its record and what can be done to it. */
export function cardScreen(note: StoredNote, deck: Deck | undefined, records: CardRecord[], today: Day): Screen {
  const cloze = note.kind === 'cloze';
  const commandFor = (word: string): string => `${word} id:${note.id}`;
  const suspended = records.some(({ card }) => card.suspended);
  return {
    text: paragraphs(
      lines(bold(t('card-label-question')), cardText(cloze ? clozeBracketed(note.front) : note.front)),
      note.answers
        ? lines(bold(t('several-label')), answerList(note.answers))
        : !cloze && note.back && lines(bold(t('card-label-answer')), cardText(note.back)),
      remarkOf(note) && lines(bold(t('card-label-remark')), cardText(remarkOf(note))),
      lines(noteDetails(note), deck && t('card-detail-deck', { deck: deck.name })),
      passageText(note),
      lines(
        ...records.slice(0, MAX_RECORDS).map((record) => recordText(note, record, today)),
        records.length > MAX_RECORDS && t('card-record-more-blanks', { count: records.length - MAX_RECORDS }),
        webSearchLink(note),
      ),
    ),
    buttons: [
      [
        button(t('button-edit'), commandFor('edit'), 'primary'),
        button(t('card-label-picture'), `${commandFor('edit')} picture`),
        button(t('card-button-delete'), commandFor('delete'), 'bad'),
      ],
      [
        button(t('card-button-move'), commandFor('move')),
        button(t('card-button-schedule'), commandFor('schedule')),
        button(t('card-label-remark'), commandFor('remark')),
      ],
      [
        suspended
          ? button(t('card-button-unsuspend'), commandFor('unsuspend'))
          : button(t('card-button-suspend'), commandFor('suspend')),
        !cloze &&
          button(
            note.kind === 'reversed' ? t('card-button-one-way') : t('card-button-both-ways'),
            commandFor('reverse'),
          ),
      ],
      [button(t('button-back'), 'resume')],
    ],
  };
}
