import { itemsOn, numberButtons, pageButtons, pageLabel, pageWithin } from '../../../engine/paging.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Guess } from '../../../formats/format.ts';
import { cardSides, ordinals } from '../../../lib/notes/card-sides.ts';
import type { Note } from '../../../lib/notes/note.ts';
import { remarkOf } from '../../../lib/notes/remark.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { type Action, button } from '../../../protocol/actions.ts';
import { join, lines, type Localizable, paragraphs, quoted, sentences, t } from '../../../protocol/phrase.ts';
import type { ViewName } from '../../../protocol/reply.ts';
import { bold, italic, strike } from '../../../protocol/text.ts';
import { noteDetails, passageText } from '../../browse/screens/card.ts';
import { cardText, remarkText } from '../../browse/screens/card-text.ts';
import { alternativeButtons } from '../../files/screens/preview.ts';
import { MAX_DRAFTS } from '../limits.ts';
import type { DraftsPreview, Shown } from '../preview.ts';

const DRAFTS_PER_PAGE = 5;
/** These keep a page within one message on every platform. */
const CONTEXT_LENGTH = 36;
const QUESTION_LENGTH = 170;
const ANSWER_LENGTH = 100;
const DROPPED_LENGTH = 30;
/** How much of a long sentence is still shown after its blank. */
const AFTER_BLANK = 40;

export const pageOfDraft = (number: number): number => Math.ceil(number / DRAFTS_PER_PAGE);

/** A button that opens a job's result, whichever screen is current. */
export const openButton = (label: Localizable, job: number): Action => ({
  ...button(label, `drafts ${job.toString(36)}`),
  scope: 'owner',
});

const firstCard = (note: Note) => cardSides(note, ordinals(note)[0] ?? 0);

/** A long sentence loses its start sooner than its blank. */
function shortQuestion(question: string): string {
  const from = question.indexOf(' ', question.indexOf('[...]') + AFTER_BLANK - QUESTION_LENGTH);
  const isBlankCutOff = question.length > QUESTION_LENGTH && question.indexOf('[...]') > QUESTION_LENGTH - AFTER_BLANK;
  return excerpt(isBlankCutOff && from > 0 ? `…${question.slice(from + 1)}` : question, QUESTION_LENGTH);
}

/** A draft's first line names the headings above it, unless it asks something. A list has room for the nearest only. */
function splitContext(front: string): { context?: string; question: string } {
  const [first = '', ...rest] = front.split('\n');
  const isContext = rest.length > 0 && !/[?？:：]$|\[\.\.\.\]/.test(first);
  if (!isContext) return { question: [first, ...rest].join(' / ') };
  return { context: excerpt(first.split(' › ').at(-1) ?? '', CONTEXT_LENGTH), question: rest.join(' / ') };
}

function draftLines({ number, note, dropped }: Shown): Localizable {
  const { front, answer } = firstCard(note);
  const { context, question } = splitContext(front);
  const label = [bold(`${number}.`), ' '];
  if (dropped)
    return [label, strike(isolated(excerpt(question, DROPPED_LENGTH))), ' ', italic(t('make-dropped-label'))];
  const shortAnswer = excerpt(answer.replaceAll('\n', ' / '), ANSWER_LENGTH);
  return [
    label,
    lines(context && italic(isolated(context)), isolated(shortQuestion(question)), ['→ ', bold(isolated(shortAnswer))]),
  ];
}

const otherChapter = ({ book }: DraftsPreview): Action | false =>
  book !== undefined && openButton(t('make-button-chapters'), book);

/** `guesses` holds the ways in which the file could be read as cards. */
export function draftsScreen(preview: DraftsPreview, all: readonly Shown[], guesses: readonly Guess[]): Screen {
  const { deck, reserve, remarks, isRepeat } = preview;
  const asCards = alternativeButtons(guesses.filter(({ about }) => about === 'reading')).slice(0, 1);
  if (all.length === 0) return nothingNewScreen(preview, asCards);
  const page = pageWithin(preview.page, all.length, DRAFTS_PER_PAGE);
  const shown = itemsOn(all, page.page, DRAFTS_PER_PAGE);
  const count = all.filter(({ dropped }) => !dropped).length;
  const isFirst = page.page === 1;
  return {
    text: paragraphs(
      lines(
        join(' · ', [bold(t('make-preview-heading', { count, deck: quoted(deck) })), pageLabel(page)]),
        isFirst && sentences(isRepeat && t('make-only-new'), t('make-preview-advice')),
      ),
      ...shown.map(draftLines),
      isFirst && remarks,
    ),
    buttons: [
      ...numberButtons(shown.map(({ number }) => ({ number, command: `show ${number}` }))),
      pageButtons(page),
      [
        reserve.length > 0 && all.length < MAX_DRAFTS && button(t('make-button-more'), 'more'),
        button(t('make-button-deck'), 'rename'),
        otherChapter(preview),
      ],
      asCards,
      [
        button(t(count > 0 ? 'button-import' : 'make-button-done'), 'confirm', 'good'),
        button(t('button-cancel'), 'cancel'),
      ],
    ],
  };
}

/** Adds Undo to the row of More. */
export function withUndoDrop({ buttons = [], ...screen }: Screen): Screen {
  const undo = button(t('make-button-undo-drop'), 'undo');
  return {
    ...screen,
    buttons: buttons.map((row, index) => (index === buttons.length - 3 ? [undo, ...(row || [])] : row)),
  };
}

function nothingNewScreen(preview: DraftsPreview, asCards: Action[]): Screen {
  const { reserve, settled, remarks } = preview;
  return {
    text: paragraphs(
      lines(
        bold(t('make-nothing-new')),
        reserve.length > 0 ? t('make-leftovers', { count: reserve.length }) : t('make-no-leftovers'),
        settled.length > 0 && t('make-settled', { count: settled.length }),
      ),
      remarks,
    ),
    buttons: [
      [
        reserve.length > 0 && button(t('make-button-more'), 'more', 'primary'),
        settled.length > 0 && button(t('make-button-afresh'), 'afresh'),
      ],
      asCards,
      [otherChapter(preview), button(t('button-cancel'), 'cancel')],
    ],
  };
}

/** One draft in full, with its passage. */
export function draftScreen({ size, pageUnit }: DraftsPreview, { number, note, dropped, page }: Shown): Screen {
  const { front, answer } = firstCard(note);
  const place =
    page === undefined
      ? undefined
      : t(pageUnit === 'slide' ? 'make-from-slide' : 'make-from-page', { page: String(page) });
  return {
    text: paragraphs(
      join(' · ', [
        bold(t('make-draft-heading', { number: String(number), count: String(size) })),
        dropped && italic(t('make-dropped-label')),
      ]),
      lines(cardText(front), ['→ ', bold(answer)], remarkText(remarkOf(note))),
      noteDetails(note),
      passageText(note, place),
    ),
    buttons: [
      [
        dropped
          ? button(t('make-button-keep'), `keep ${number}`, 'good')
          : button(t('make-button-drop'), `drop ${number}`, 'bad'),
        button(t('button-edit'), `edit ${number}`, 'primary'),
      ],
      [
        number > 1 && button(t('button-previous-page'), `show ${number - 1}`),
        number < size && button(t('button-next-page'), `show ${number + 1}`),
      ],
      [button(t('make-button-all-drafts'), 'resume')],
    ],
  };
}

/** For a result that arrives while the user is in the middle of something else, which goes on. */
export function readyScreen(job: number, deck: string, view: ViewName): Screen {
  return {
    text: sentences(
      t('make-ready', { deck: quoted(deck) }),
      view === 'study' && t('make-ready-in-session'),
      view === 'import' && t('make-ready-in-preview'),
    ),
    buttons: [[{ ...openButton(t('make-button-open-drafts'), job), tone: 'primary' }]],
    delivery: 'fresh',
    keepsPreviousButtons: true,
  };
}
