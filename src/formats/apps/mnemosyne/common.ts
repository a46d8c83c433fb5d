import type { Progress } from '../../../lib/notes/progress.ts';
import { DAY_SECONDS } from '../../anki/schedule.ts';
import type { FileLimits } from '../../format.ts';
import { type HtmlText, htmlToText } from '../../html.ts';
import { plausibleProgress } from '../../plausible.ts';
import { asNumber } from '../../unknown-record.ts';

const MATHS: Record<string, string> = { '<$>': '\\(', '</$>': '\\)', '<$$>': '\\[', '</$$>': '\\]' };

/** Mnemosyne's text is HTML in which line breaks count, with tags of its own for sounds and formulas. */
export function fromMnemosyne(text: string, limits: FileLimits): HtmlText {
  const html = text
    .replace(/<\/?(?:\$\$?|latex)>/g, (tag) => MATHS[tag] ?? '')
    .replace(/<(?:sound|audio) ([^<>]*)>/gi, '<audio $1></audio>')
    .replace(/<(?![a-z/!][^<>]*>)/gi, '&lt;')
    .replaceAll('\n', '<br>');
  return htmlToText(html, limits);
}

/** A card's learning data. Its two times are in seconds since 1970. */
export type Learning = Record<'grade' | 'easiness' | 'learnt' | 'retained' | 'lapses' | 'last' | 'next', unknown>;

/** Grades 0 and 1 mean that the card is not learnt yet, or was forgotten, and so has no date. */
const FIRST_PASSING_GRADE = 2;

export function progressOf(
  { grade, easiness, learnt, retained, lapses, last, next }: Learning,
  ord: number,
): Progress[] {
  const [from = 0, to = 0] = [asNumber(last, 1), asNumber(next, 1)];
  const wasLearnt = (asNumber(grade) ?? 0) >= FIRST_PASSING_GRADE || (asNumber(retained) ?? 0) > 0;
  if (!wasLearnt || to === 0) return [];
  return [
    plausibleProgress({
      ord,
      due: Math.round(to / DAY_SECONDS),
      interval: from > 0 ? Math.ceil((to - from) / DAY_SECONDS) : undefined,
      ease: easiness,
      reps: (asNumber(learnt) ?? 0) + (asNumber(retained) ?? 0),
      lapses,
      lastReview: from * 1000,
    }),
  ];
}
