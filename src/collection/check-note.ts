import type { Limits } from '../lib/limits.ts';
import { clozeCard, clozeNumbers } from '../lib/notes/cloze.ts';
import { caseKey } from '../lib/notes/fold.ts';
import type { Note } from '../lib/notes/note.ts';
import { Refusal } from '../protocol/refusal.ts';
import { formatNumber, quoted } from '../protocol/words.ts';
import { MAX_TAG_NAME } from './tag-names.ts';

const MAX_OPTIONS = 9;
const MAX_TAGS = 100;

/** Refuses a note, as a user wrote it, that could not be studied or passes a limit. */
export function checkNote(note: Note, { sideLength }: Limits): void {
  const hasMedia = (side: string): boolean => note.media.some((ref) => ref.side === side);
  if (!note.front && !hasMedia('front'))
    throw new Refusal('The question is empty. Write both sides, such as: dog:perro');
  if (note.kind === 'cloze') {
    if (clozeNumbers(note.front).some((number) => clozeCard(note.front, number).answers.includes(''))) {
      throw new Refusal('A blank hides nothing. Put its answer inside, such as: The {{c1::heart}} pumps blood');
    }
  } else if (!note.back && !hasMedia('back')) {
    throw new Refusal(`${quoted(note.front)} has no answer. Write both sides, such as: dog:perro`);
  }
  const texts = { question: note.front, answer: note.back, hint: note.hint, 'list of options': note.options.join('') };
  for (const [name, { length }] of Object.entries(texts)) {
    if (length <= sideLength) continue;
    throw new Refusal(
      `The ${name} has ${formatNumber(length)} characters, and the limit is ${formatNumber(sideLength)}. ` +
        'Shorten it, or split it into several cards.',
    );
  }
  if (note.options.length > MAX_OPTIONS)
    throw new Refusal(`A card can have up to ${MAX_OPTIONS} wrong options. Leave some out.`);
  if (note.options.includes(note.back)) {
    throw new Refusal(`${quoted(note.back)} is both the answer and a wrong option. Take it out of the options.`);
  }
  if (new Set(note.tags.map(caseKey)).size > MAX_TAGS)
    throw new Refusal(`A card can have up to ${MAX_TAGS} tags. Leave some out.`);
  note.tags.forEach(checkTagName);
}

export function checkTagName(name: string): void {
  if (name.length <= MAX_TAG_NAME) return;
  throw new Refusal(`A tag can have up to ${MAX_TAG_NAME} characters. Shorten ${quoted(name, 30)}.`);
}
