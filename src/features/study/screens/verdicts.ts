import { excerpt, isolated } from '../../../lib/strings.ts';
import { button, type ButtonRows } from '../../../protocol/actions.ts';
import { lines, type Localizable } from '../../../protocol/phrase.ts';
import type { Verdict } from '../../../protocol/reply.ts';
import { bold, strike, underline } from '../../../protocol/text.ts';
import { quoted } from '../../../protocol/words.ts';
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
  return lines(['You typed: ', typed], ['Answer: ', right]);
}

export function rightNews(asked: StudyCard, attempt: string, verdict: 'right' | 'close'): Feedback {
  const remark = asked.note.kind === 'cloze' && asked.note.back !== '' && excerpt(asked.note.back, RECAP_LENGTH);
  const notice =
    verdict === 'right'
      ? lines(['✅ ', bold('Right'), ': ', isolated(excerpt(asked.answer, RECAP_LENGTH))], remark)
      : lines(['☑️ ', bold('Close'), ', and counted as right.'], differenceText(attempt, asked.answer), remark);
  return { notice, verdict };
}

export function leechNews({ front, card }: StudyCard): Feedback {
  const notice =
    `You have forgotten ${quoted(front)} ${card.lapses + 1} times, so it is tagged “${LEECH_TAG}”. ` +
    'A shorter question or a hint often helps.';
  return { notice, buttons: [[button('Edit that card', 'editleech')]] };
}

export const GONE: Feedback = { notice: 'That card was deleted or suspended in another chat, so I have moved on.' };
