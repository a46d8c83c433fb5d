import { isReverse, type StudyCard } from './study-card.ts';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu;
const LETTER = /\P{M}\p{M}*/gu;
const MAX_LENGTH = 120;
/** For an answer that has no letters to mask, such as an emoji. */
const MAX_DOTS = 10;

/** The start of each word, and a dot for each other letter. No word is given away whole. */
function firstLetters(answer: string, count: number): string {
  const start = answer.slice(0, MAX_LENGTH).toWellFormed();
  const masked = start.replace(WORD, (word) => {
    const letters = word.match(LETTER) ?? [];
    const shown = Math.min(count, letters.length - 1);
    return letters.slice(0, shown).join('') + '·'.repeat(letters.length - shown);
  });
  if (masked === start) return '·'.repeat(Math.min(MAX_DOTS, start.match(LETTER)?.length ?? 0));
  return answer.length > MAX_LENGTH ? `${masked}…` : masked;
}

/** The card's own hint first, then one more letter each time. A reverse card does not use the note's hint. */
export function hintFor(studyCard: StudyCard, times: number): string {
  const own = isReverse(studyCard) ? '' : studyCard.note.hint;
  const letters = own ? times - 1 : times;
  return [own, letters > 0 && firstLetters(studyCard.answer, letters)].filter(Boolean).join('\n');
}
