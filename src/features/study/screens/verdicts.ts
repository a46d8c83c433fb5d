import { excerpt, isolated } from '../../../lib/strings.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable, quoted, t } from '../../../protocol/phrase.ts';
import type { Verdict } from '../../../protocol/reply.ts';
import { bold, strike, underline } from '../../../protocol/text.ts';
import { LEECH_TAG } from '../../../study/leech.ts';
import { difference } from '../../../study/marking/index.ts';
import type { StudyCard } from '../../../study/session/asked.ts';

/** What has just happened, shown above whatever comes next. */
export interface Feedback {
  notice?: Localizable;
  verdict?: Verdict;
  /** Offered while the session goes on. */
  buttons?: ButtonRows;
}

const RECAP_LENGTH = 200;

/** The attempt with what is too much struck out, above the answer with what was missing underlined. */
export function differenceText(attempt: string, answer: string): Localizable {
  const segments = difference(attempt, answer);
  const typed = segments.map(({ text, kind }) => kind !== 'missing' && (kind === 'extra' ? strike(text) : text));
  const right = segments.map(({ text, kind }) => kind !== 'extra' && (kind === 'missing' ? underline(text) : text));
  return lines(t('study-you-typed', { attempt: typed }), t('study-right-answer', { answer: right }));
}

export function rightNews(asked: StudyCard, attempt: string, verdict: 'right' | 'close'): Feedback {
  const remark = asked.note.kind === 'cloze' && asked.note.back !== '' && excerpt(asked.note.back, RECAP_LENGTH);
  const answer = isolated(excerpt(asked.answer, RECAP_LENGTH));
  const notice =
    verdict === 'right'
      ? lines(['✅ ', t('study-verdict-with-answer', { verdict: bold(t('study-verdict-right')), answer })], remark)
      : lines(['☑️ ', bold(t('study-verdict-close'))], differenceText(attempt, asked.answer), remark);
  return { notice, verdict };
}

export function leechNews({ front, card }: StudyCard): Feedback {
  const notice = t('study-leech', { question: quoted(front), count: card.lapses + 1, tag: quoted(LEECH_TAG) });
  return { notice, buttons: [[button(t('study-button-edit-leech'), 'editleech')]] };
}

export const GONE: Feedback = { notice: t('study-card-gone') };
