import type { Deck } from '../../../collection/decks.ts';
import type { Screen } from '../../../engine/screen.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay } from '../../../protocol/time-phrases.ts';
import { counted, quoted } from '../../../protocol/words.ts';
import type { Forecast } from '../../../study/exam/forecast.ts';

const SECONDS_PER_ANSWER = 10;
/** Past any of these, the date is too near for the deck. */
const MIN_DAYS_TO_LEARN = 3;
const MAX_MINUTES = 120;
const MIN_RECALL = 0.9;

const percent = (share: number): string => `${Math.min(99, Math.round(share * 100))}%`;

function warning({ unseen, recall }: Forecast, daysLeft: number, minutes: number): Localizable {
  const rushed = unseen > 0 && daysLeft < MIN_DAYS_TO_LEARN;
  if (!rushed && minutes <= MAX_MINUTES && recall >= MIN_RECALL) return undefined;
  return [
    '⚠️ ',
    bold('That date is too near'),
    ' to learn this deck comfortably. Suspend the cards that matter least, and use /play for extra rounds.',
  ];
}

export function examScreen(deck: Deck, exam: Day, today: Day, forecast: Forecast, pulled = 0): Screen {
  const { unseen, newPerDay, answersPerDay, recall, recallUnstudied } = forecast;
  const daysLeft = exam - today;
  const answers = Math.ceil(answersPerDay);
  const minutes = Math.ceil((answersPerDay * SECONDS_PER_ANSWER) / 60);
  const when = daysLeft === 1 ? 'tomorrow' : `${localizePlain(formatDay(exam, today), 'en')}, in ${daysLeft} days`;
  return {
    text: paragraphs(
      ['🎓 ', bold(`Exam for ${quoted(deck.name)}: ${when}`)],
      lines(
        unseen > 0 && `• ${counted(newPerDay, 'new card')} a day, for ${counted(Math.ceil(unseen / newPerDay), 'day')}`,
        pulled > 0 && `• ${counted(pulled, 'review')} brought forward`,
        answers > 0
          ? `• About ${counted(answers, 'answer')} a day, or ${counted(minutes, 'minute')}`
          : '• No card needs another review before then',
        ['• Predicted recall on the day: ', bold(percent(recall)), ` (${percent(recallUnstudied)} with no more study)`],
      ),
      warning(forecast, daysLeft, minutes),
      'Just /study each day. After the exam, the usual schedule comes back by itself.',
    ),
    buttons: [
      [button('Study', `study id:${deck.id}`, 'primary'), button('Drop the exam', `exam id:${deck.id} off`)],
      [button('Back', 'resume')],
    ],
  };
}
