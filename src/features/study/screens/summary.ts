import type { Screen } from '../../../engine/screen.ts';
import type { Day } from '../../../lib/notes/progress.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { formatPercent, lines, type Localizable, paragraphs, quoted, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay, formatDuration } from '../../../protocol/time-phrases.ts';
import { modeOf } from '../../../study/modes/index.ts';
import { type Scope, scopeName } from '../../../study/scope.ts';
import type { EndedSession } from '../../../study/session/lifecycle.ts';
import type { Session } from '../../../study/session/state.ts';
import type { StudyCard } from '../../../study/session/study-card.ts';
import { shortTitle } from './heading.ts';

export const MISSED_LISTED = 10;
const RECAP_QUESTION_LENGTH = 60;

type DeckAndTag = Pick<Session, 'deck' | 'tag'>;

/** The command line that runs `word` on the same deck or tag. */
const commandFor = (word: string, { deck, tag }: DeckAndTag): string =>
  [
    word,
    deck === undefined ? tag === undefined && 'all' : `id:${deck}`,
    tag !== undefined && `t/${tag.replace(/(?<=\s)(?=\\*t\/)/g, '\\')}`,
  ]
    .filter(Boolean)
    .join(' ');

function score({ progress: { attempts, correct, spentMs } }: Session): Localizable {
  if (attempts === 0) return t('study-summary-no-score');
  // Rounding never gives 100% or 0%: those are shown only when exact.
  const percent =
    correct % attempts === 0 ? (100 * correct) / attempts : Math.min(99, Math.max(1, (100 * correct) / attempts));
  return lines(
    t('study-summary-attempts', { count: attempts, right: correct, wrong: attempts - correct }),
    t('study-summary-score', {
      percent: bold(formatPercent(Math.round(percent) / 100)),
      duration: formatDuration(spentMs),
    }),
  );
}

function missedList({ missed, session }: EndedSession, listed: readonly StudyCard[]): Localizable {
  const side = (text: string, max?: number): Localizable =>
    isolated(excerpt(text, max)) || t('study-summary-media-only');
  const recap = ({ front, answer }: StudyCard): Localizable => [
    '• ',
    side(front, RECAP_QUESTION_LENGTH),
    ' → ',
    side(answer),
  ];
  const more = missed.length - listed.length;
  const title = bold(session.picked ? t('study-summary-still-missed') : t('study-summary-missed'));
  return (
    missed.length > 0 && lines(title, ...listed.map(recap), more > 0 && t('study-summary-more-missed', { count: more }))
  );
}

const nextCards = (next: Day, today: Day): Localizable =>
  next === today + 1 ? t('study-next-due-tomorrow') : t('study-next-due-on', { date: formatDay(next, today) });

export function summaryScreen(ended: EndedSession, listed: readonly StudyCard[], today: Day, next?: Day): Screen {
  const { session, missed, left } = ended;
  const { name, daily, flow } = modeOf(session);
  const { last, attempts } = session.progress;
  const finished = left === 0 && flow !== 'loop' && attempts > 0;
  const onward =
    daily && finished
      ? button(t('study-button-practise-more'), commandFor('play', session))
      : button(
          daily || flow === 'loop' ? t('study-button-carry-on') : t('study-button-start-again'),
          commandFor(name, session),
        );
  return {
    text: paragraphs(
      lines(
        [
          finished && '🎉 ',
          bold(finished ? t('study-summary-complete') : t('study-summary-ended')),
          ' · ',
          shortTitle(session),
        ],
        score(session),
      ),
      missedList(ended, listed),
      left > 0 && t('study-summary-cards-left', { count: left }),
      next !== undefined && nextCards(next, today),
    ),
    buttons: [
      [
        missed.length > 0 && button(t('study-button-retry', { count: missed.length }), 'retry', 'primary'),
        !session.picked && onward,
      ],
      [button(t('button-report'), 'report'), button(t('button-decks'), 'decks')],
      [last && 'card' in last && button(t('study-button-undo-answer'), 'undoanswer')],
    ],
  };
}

export interface NothingDue {
  scope: Scope;
  next: Day | undefined;
  /** The daily limits are holding cards back. */
  limited: boolean;
}

export function nothingDueScreen({ scope, next, limited }: NothingDue, today: Day): Screen {
  const target = { deck: scope.top?.id, tag: scope.tag };
  const name = scopeName(scope);
  return {
    text: lines(
      ['✅ ', bold(name ? t('study-nothing-due-in', { name: quoted(name) }) : t('study-nothing-due'))],
      limited && t('study-limit-reached'),
      next !== undefined && nextCards(next, today),
      t('study-play-any-time'),
    ),
    buttons: [
      [
        button(t('button-play'), commandFor('play', target), 'primary'),
        limited && button(t('study-button-few-more'), commandFor('studymore', target)),
      ],
      [button(t('button-decks'), 'decks')],
    ],
  };
}
