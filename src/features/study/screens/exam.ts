import type { Deck } from '../../../collection/decks.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { button } from '../../../protocol/actions.ts';
import { formatPercent, lines, type Localizable, paragraphs, quoted, sentences, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import type { Forecast } from '../../../study/exam/forecast.ts';

const SECONDS_PER_ANSWER = 10;
/** The plan warns that the date is too near if it breaks any of these three limits. */
const MIN_DAYS_TO_LEARN = 3;
const MAX_MINUTES = 120;
const MIN_RECALL = 0.9;

/** A forecast never promises 100%. */
const MAX_SHOWN_RECALL = 0.99;

const percent = (share: number): Localizable => formatPercent(Math.min(MAX_SHOWN_RECALL, share));

const bullet = (text: Localizable): Localizable => ['• ', text];

function warning({ unseen, recall }: Forecast, daysLeft: number, minutes: number): Localizable {
  const rushed = unseen > 0 && daysLeft < MIN_DAYS_TO_LEARN;
  if (!rushed && minutes <= MAX_MINUTES && recall >= MIN_RECALL) return undefined;
  return ['⚠️ ', sentences(bold(t('exam-too-near')), t('exam-too-near-advice'))];
}

export function examScreen(deck: Deck, exam: Day, today: Day, forecast: Forecast, broughtForward = 0): Screen {
  const { unseen, newPerDay, answersPerDay, recall, recallUnstudied } = forecast;
  const daysLeft = exam - today;
  const answers = Math.ceil(answersPerDay);
  const minutes = Math.ceil((answersPerDay * SECONDS_PER_ANSWER) / 60);
  const name = quoted(deck.name);
  const heading =
    daysLeft === 1
      ? t('exam-heading-tomorrow', { deck: name })
      : t('exam-heading', { deck: name, date: formatDay(exam, today), days: daysLeft });
  return {
    text: paragraphs(
      ['🎓 ', bold(heading)],
      lines(
        unseen > 0 && bullet(t('exam-new-cards', { cards: newPerDay, days: Math.ceil(unseen / newPerDay) })),
        broughtForward > 0 && bullet(t('exam-reviews-moved', { count: broughtForward })),
        bullet(answers > 0 ? t('exam-workload', { answers, minutes }) : t('exam-no-workload')),
        bullet(t('exam-recall', { recall: bold(percent(recall)), withoutStudy: percent(recallUnstudied) })),
      ),
      warning(forecast, daysLeft, minutes),
      t('exam-how-to-follow'),
    ),
    buttons: [
      [
        button(t('button-study'), `study id:${deck.id}`, 'primary'),
        button(t('exam-button-drop'), `exam id:${deck.id} off`),
      ],
      [button(t('button-back'), 'resume')],
    ],
  };
}
