import { hasFormula } from '../../images/formula-syntax.ts';
import { cardSides } from '../../lib/notes/card-sides.ts';
import type { MediaRef } from '../../lib/notes/note.ts';
import type { Question } from './state.ts';

/** The least time for reading a result. */
const MIN_PAUSE_MS = 4000;
/** Telegram, the strictest platform, allows 20 posts and edits a minute in a group. This leaves room for the podium. */
const MS_PER_POST = 3500;
const MAX_FILES = 3;
/** The question and its result. */
const TEXTS_PER_ROUND = 2;
const REJECTED_EDITS = 1;

export interface Attachments {
  media: MediaRef[];
  /** The text whose formulas are drawn, if it has any. */
  formulas?: string;
}

export const optionLetter = (option: number): string => String.fromCharCode('A'.charCodeAt(0) + option);

const attachments = (media: MediaRef[], text: string): Attachments => ({
  media: media.slice(0, MAX_FILES),
  formulas: hasFormula(text) ? text : undefined,
});

export function questionAttachments({ note, ord, options }: Question): Attachments {
  const { front, frontMedia } = cardSides(note, ord);
  return attachments(
    frontMedia,
    [front, ...options.map((option, index) => `${optionLetter(index)}. ${option}`)].join('\n'),
  );
}

export function resultAttachments({ note, ord }: Question): Attachments {
  const { front, back, remark, frontMedia, backMedia } = cardSides(note, ord);
  const text = note.kind === 'cloze' ? back : `${front}\n${back}${remark && `\n${remark}`}`;
  return attachments([...backMedia, ...frontMedia], text);
}

/**
 * The most platform calls that a round can take. Each file and each text can be a message of its own, and an edit that
 * adds or drops a file can be rejected and then sent as a new message.
 */
function maxCallsPerRound(question: Question): number {
  const files = [questionAttachments(question), resultAttachments(question)]
    .map(({ media, formulas }) => media.length + Number(formulas !== undefined))
    .reduce((sum, count) => sum + count);
  return TEXTS_PER_ROUND + files + (files > 0 ? REJECTED_EDITS : 0);
}

/** How long a result shows. Short rounds, pictures and other quizzes in the chat lengthen it, for the rate limit. */
export function pauseAfter(question: Question, roundMs: number, quizzesInChat: number): number {
  return Math.max(MIN_PAUSE_MS, maxCallsPerRound(question) * MS_PER_POST * quizzesInChat - roundMs);
}
