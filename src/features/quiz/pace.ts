import { hasFormula } from '../../images/formula-syntax.ts';
import { faces } from '../../lib/notes/faces.ts';
import type { MediaRef } from '../../lib/notes/note.ts';
import type { Question } from './state.ts';

/** Time to read a result. */
const PAUSE_MS = 4000;
/** The tightest platform takes 20 posts and edits a minute in a group. This leaves room for the podium. */
const MS_PER_POST = 3500;
const MAX_FILES = 3;

export interface Attachments {
  media: MediaRef[];
  /** The text whose formulas are drawn, if it has any. */
  formulas?: string;
}

export const letterOf = (option: number): string => String.fromCharCode(65 + option);

const attachments = (media: MediaRef[], text: string): Attachments => ({
  media: media.slice(0, MAX_FILES),
  formulas: hasFormula(text) ? text : undefined,
});

export function questionAttachments({ note, ord, options }: Question): Attachments {
  const { front, frontMedia } = faces(note, ord);
  return attachments(
    frontMedia,
    [front, ...options.map((option, index) => `${letterOf(index)}. ${option}`)].join('\n'),
  );
}

export function resultAttachments({ note, ord }: Question): Attachments {
  const { front, back, frontMedia, backMedia } = faces(note, ord);
  return attachments([...backMedia, ...frontMedia], note.kind === 'cloze' ? back : `${front}\n${back}`);
}

/**
 * The most calls that a round takes. Each file and each text can be a message of its own, and an edit that adds or
 * drops a file can be refused and sent afresh.
 */
function postsOf(question: Question): number {
  const files = [questionAttachments(question), resultAttachments(question)]
    .map(({ media, formulas }) => media.length + Number(formulas !== undefined))
    .reduce((sum, count) => sum + count);
  return files === 0 ? 2 : 3 + files;
}

/** How long a result shows. Short rounds, pictures and quizzes in the chat's other topics make it longer. */
export function pauseAfter(question: Question, roundMs: number, quizzesInChat: number): number {
  return Math.max(PAUSE_MS, postsOf(question) * MS_PER_POST * quizzesInChat - roundMs);
}
