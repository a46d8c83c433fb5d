import { excerpt, isolated } from '../../../lib/strings.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable, quoted, t } from '../../../protocol/phrase.ts';
import type { Verdict } from '../../../protocol/reply.ts';
import { bold, strike, underline } from '../../../protocol/text.ts';
import { LEECH_TAG } from '../../../study/leech.ts';
import { difference } from '../../../study/marking/index.ts';
import type { StudyCard } from '../../../study/session/study-card.ts';
import { remarkText } from '../../browse/screens/card-text.ts';

/** The result of the last action, shown above the next screen. */
export interface Feedback {
  notice?: Localizable;
  verdict?: Verdict;
  /** Added to the next card's buttons, but not to a summary. */
  buttons?: ButtonRows;
}

const RECAP_LENGTH = 200;

/** The attempt with its extra text struck out, above the answer with the missing text underlined. */
export function differenceText(attempt: string, answer: string): Localizable {
  const segments = difference(attempt, answer);
  const typed = segments.map(({ text, kind }) => kind !== 'missing' && (kind === 'extra' ? strike(text) : text));
  const right = segments.map(({ text, kind }) => kind !== 'extra' && (kind === 'missing' ? underline(text) : text));
  return lines(t('study-you-typed', { attempt: typed }), t('study-right-answer', { answer: right }));
}

export function correctFeedback(studyCard: StudyCard, attempt: string, verdict: 'right' | 'close'): Feedback {
  const remark = remarkText(studyCard.remark);
  const answer = isolated(excerpt(studyCard.answer, RECAP_LENGTH));
  const notice =
    verdict === 'right'
      ? lines(['✅ ', t('study-verdict-with-answer', { verdict: bold(t('study-verdict-right')), answer })], remark)
      : lines(['☑️ ', bold(t('study-verdict-close'))], differenceText(attempt, studyCard.answer), remark);
  return { notice, verdict };
}

export function leechFeedback({ front, card }: StudyCard): Feedback {
  const notice = t('study-leech', { question: quoted(front), count: card.lapses + 1, tag: quoted(LEECH_TAG) });
  return { notice, buttons: [[button(t('study-button-edit-leech'), 'editleech')]] };
}

export const CARD_GONE: Feedback = { notice: t('study-card-gone') };
