import type { Screen } from '../../../engine/screen.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay, formatDuration } from '../../../protocol/time-phrases.ts';
import { counted, formatNumber, quoted } from '../../../protocol/words.ts';
import { modeOf } from '../../../study/modes/index.ts';
import type { StudyCard } from '../../../study/session/asked.ts';
import type { Ended } from '../../../study/session/lifetime.ts';
import type { Session } from '../../../study/session/state.ts';

export const MISSED_LISTED = 10;

type Subject = Pick<Session, 'deck' | 'tag'>;

/** The line that runs a command on the same deck or tag. */
const lineFor = (word: string, { deck, tag }: Subject): string =>
  [
    word,
    deck === undefined ? tag === undefined && 'all' : `id:${deck}`,
    tag !== undefined && `t/${tag.replace(/(?<=\s)(?=\\*t\/)/g, '\\')}`,
  ]
    .filter(Boolean)
    .join(' ');

function score({ progress: { attempts, correct, spentMs } }: Session): Localizable {
  if (attempts === 0) return 'No cards were answered, so there is no score.';
  // 100% and 0% are kept for when they are exactly true.
  const percent =
    correct % attempts === 0 ? (100 * correct) / attempts : Math.min(99, Math.max(1, (100 * correct) / attempts));
  return lines(
    `${counted(attempts, 'attempt')}: ${formatNumber(correct)} right, ${formatNumber(attempts - correct)} wrong`,
    [bold(`${Math.round(percent)}%`), ` in ${localizePlain(formatDuration(spentMs), 'en')}`],
  );
}

function missedList({ missed, session }: Ended, listed: readonly StudyCard[]): Localizable {
  const recap = ({ front, answer }: StudyCard): string =>
    `• ${isolated(excerpt(front, 60)) || '(picture or sound)'} → ${isolated(excerpt(answer)) || '(picture or sound)'}`;
  const more = missed.length - listed.length;
  const title = bold(session.picked ? 'Still to get right' : 'Missed');
  return missed.length > 0 && lines(title, ...listed.map(recap), more > 0 && `…and ${formatNumber(more)} more`);
}

const nextCards = (next: Day, today: Day): string =>
  `Your next cards are due ${next === today + 1 ? '' : 'on '}${localizePlain(formatDay(next, today), 'en')}.`;

export function summaryScreen(ended: Ended, listed: readonly StudyCard[], today: Day, next?: Day): Screen {
  const { session, missed, left } = ended;
  const { name, daily, flow } = modeOf(session);
  const { last, attempts } = session.progress;
  const finished = left === 0 && flow !== 'loop' && attempts > 0;
  const onward =
    daily && finished
      ? button('Practise more', lineFor('play', session))
      : button(daily || flow === 'loop' ? 'Carry on' : 'Start again', lineFor(name, session));
  return {
    text: paragraphs(
      lines(
        [
          finished && '🎉 ',
          bold(finished ? 'Session complete' : 'Session ended'),
          ` · ${isolated(excerpt(session.title))}`,
        ],
        score(session),
      ),
      missedList(ended, listed),
      left > 0 && `${counted(left, 'card')} left.`,
      next !== undefined && nextCards(next, today),
    ),
    buttons: [
      [
        missed.length > 0 && button(`Retry ${formatNumber(missed.length)} missed`, 'retry', 'primary'),
        !session.picked && onward,
      ],
      [button('Report', 'report'), button('Decks', 'decks')],
      [last && 'card' in last && button('Undo last answer', 'undoanswer')],
    ],
  };
}

export interface Rest {
  title: string;
  subject: Subject;
  next: Day | undefined;
  /** The daily limits are holding cards back. */
  limited: boolean;
}

export function nothingDueScreen({ title, subject, next, limited }: Rest, today: Day): Screen {
  const everything = subject.deck === undefined && subject.tag === undefined;
  return {
    text: lines(
      ['✅ ', bold(`Nothing more is due today${everything ? '' : ` in ${quoted(title)}`}.`)],
      limited && 'You have reached today’s limit, which you can change in /settings.',
      next !== undefined && nextCards(next, today),
      'You can /play to practise at any time.',
    ),
    buttons: [
      [
        button('Play', lineFor('play', subject), 'primary'),
        limited && button('A few more', lineFor('studymore', subject)),
      ],
      [button('Decks', 'decks')],
    ],
  };
}
