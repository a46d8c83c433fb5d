import type { Limits } from '../lib/limits.ts';
import { rightOptions } from '../lib/notes/choices.ts';
import { clozeCard, clozeNumbers } from '../lib/notes/cloze.ts';
import { caseKey } from '../lib/notes/normalize.ts';
import type { Note } from '../lib/notes/note.ts';
import { quoted, t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import { MAX_TAG_NAME } from './tag-names.ts';

const MAX_OPTIONS = 9;
const MAX_TAGS = 100;

/** Validates a note that a user typed. It is refused if it could not be studied or exceeds a limit. */
export function checkNote(note: Note, { sideLength }: Limits): void {
  const hasMedia = (side: string): boolean => note.media.some((ref) => ref.side === side);
  if (!note.front && !hasMedia('front')) throw new Refusal(t('card-no-question'));
  if (note.kind === 'cloze') {
    if (clozeNumbers(note.front).some((number) => clozeCard(note.front, number).answers.includes(''))) {
      throw new Refusal(t('card-empty-blank'));
    }
  } else if (!note.back && !hasMedia('back')) {
    throw new Refusal(t('card-no-answer', { question: quoted(note.front) }));
  }
  const texts = [
    ['card-question-too-long', note.front],
    ['card-answer-too-long', note.back],
    ['card-hint-too-long', note.hint],
    ['card-options-too-long', note.options.join('')],
  ] as const;
  for (const [key, { length }] of texts) {
    if (length > sideLength) throw new Refusal(t(key, { length, limit: sideLength }));
  }
  if (note.options.length > MAX_OPTIONS) throw new Refusal(t('card-too-many-options', { limit: MAX_OPTIONS }));
  const alsoWrong = rightOptions(note).find((answer) => note.options.includes(answer));
  if (alsoWrong !== undefined) {
    throw new Refusal(t('card-answer-among-wrong', { answer: quoted(alsoWrong) }));
  }
  if (new Set(note.tags.map(caseKey)).size > MAX_TAGS) throw new Refusal(t('card-too-many-tags', { limit: MAX_TAGS }));
  note.tags.forEach(checkTagName);
}

export function checkTagName(name: string): void {
  if (name.length <= MAX_TAG_NAME) return;
  throw new Refusal(t('card-tag-too-long', { limit: MAX_TAG_NAME, tag: quoted(name, 30) }));
}
