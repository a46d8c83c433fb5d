import type { Screen } from '../../../engine/screen.ts';
import { chartFiles } from '../../../images/chart-files.ts';
import type { Theme } from '../../../images/theme.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { formatPercent, join, lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay, formatDuration } from '../../../protocol/time-phrases.ts';
import { sessionTitle } from '../../../study/session/title.ts';
import type { DayTotals } from '../stats/activity.ts';
import type { PastSession, Report } from '../stats/report.ts';

const RECENT_DAYS = 30;
/** A shorter time would be shown as "0 s" or "1 s", so it is left out. */
const MIN_SHOWN_DURATION_MS = 1000;
const MAX_DECK_NAME = 60;
const MAX_SESSION_TITLE = 24;

/** A mode that is not listed is shown by its command word. */
const MODE_NAMES = new Map([
  ['study', t('report-mode-study')],
  ['play', t('report-mode-play')],
  ['review', t('report-mode-review')],
  ['test', t('report-mode-test')],
  ['testo', t('report-mode-testo')],
  ['choose', t('report-mode-choose')],
  ['match', t('report-mode-match')],
]);

const sum = (totals: DayTotals[], field: keyof DayTotals): number => totals.reduce((all, day) => all + day[field], 0);

const row = (...cells: Localizable[]): Localizable => ['• ', join(' · ', cells)];

function todayLine(today: DayTotals | undefined): Localizable {
  if (!today) return t('report-today-empty');
  const { answers, durationMs } = today;
  return durationMs >= MIN_SHOWN_DURATION_MS
    ? t('report-today-timed', { answers, duration: formatDuration(durationMs) })
    : t('report-today', { answers });
}

function totalLine(totals: DayTotals[]): Localizable {
  const [answers, durationMs, days] = [sum(totals, 'answers'), sum(totals, 'durationMs'), totals.length];
  return durationMs >= MIN_SHOWN_DURATION_MS
    ? t('report-total-timed', { answers, days, duration: formatDuration(durationMs) })
    : t('report-total', { answers, days });
}

function activity({ today, totals, heatmap }: Report): Localizable {
  if (totals.length === 0) return t('report-empty');
  return lines(
    t('report-streak', { days: heatmap.streak, best: heatmap.bestStreak }),
    todayLine(totals.find(({ day }) => day === today)),
    totals.some(({ day }) => day !== today) && totalLine(totals),
  );
}

function retentionLine({ today, totals, retention }: Report): Localizable {
  const recent = totals.filter(({ day }) => day > today - RECENT_DAYS);
  const reviews = sum(recent, 'reviews');
  if (reviews === 0) return undefined;
  const percent = formatPercent(sum(recent, 'recalled') / reviews);
  return t('report-remembered', { percent, reviews, days: RECENT_DAYS, goal: formatPercent(retention.target) });
}

/** Repeats the charts' main figures, for the terminal and for screen readers. */
function overview(report: Report): Localizable {
  const { cards, forecast, scores } = report;
  const [today = 0, tomorrow = 0] = forecast.due;
  const percents = scores.tests.map(({ percent }) => formatPercent(percent / 100));
  return lines(
    activity(report),
    t('report-cards', cards),
    cards.started > 0 && t('report-due', { today, tomorrow }),
    retentionLine(report),
    percents.length > 0 && t('report-scores', { scores: join(t('report-scores-separator'), percents) }),
  );
}

function weakestCards({ weakest }: Report): Localizable {
  const rows = weakest.map(({ front, correct, attempts }) =>
    row(isolated(excerpt(front)) || t('report-media-only'), t('report-card-score', { correct, attempts })),
  );
  return rows.length > 0 && lines(bold(t('report-weakest')), ...rows);
}

function shortTitle(session: PastSession): Localizable {
  const title = sessionTitle(session);
  return typeof title === 'string' ? isolated(excerpt(title, MAX_SESSION_TITLE)) : title;
}

function pastSessions({ sessions, today, deck }: Report): Localizable {
  const rows = sessions.map((session) => {
    const { day, correct, attempts, percent } = session;
    const mode = MODE_NAMES.get(session.mode) ?? session.mode;
    return row(
      formatDay(day, today),
      session.deck === deck?.id ? mode : t('report-session-titled', { mode, title: shortTitle(session) }),
      t('report-session-score', { correct, attempts, percent: formatPercent(percent / 100) }),
    );
  });
  return rows.length > 0 && lines(bold(t('report-sessions')), ...rows);
}

export function reportScreen(report: Report, theme: Theme): Screen {
  const { deck, weakest, heatmap, forecast, retention, scores } = report;
  const title = deck ? t('report-title', { deck: isolated(excerpt(deck.name, MAX_DECK_NAME)) }) : t('report-title-all');
  const cardIds = weakest.map(({ id }) => id).join(',');
  return {
    text: paragraphs(lines(bold(title), overview(report)), weakestCards(report), pastSessions(report)),
    files: chartFiles([heatmap, forecast, retention, scores], theme),
    buttons: [
      [
        button(t('button-study'), deck ? `study id:${deck.id}` : 'study all', 'primary'),
        weakest.length > 0 && button(t('report-button-weakest'), `play cards:${cardIds}`),
      ],
      [
        deck
          ? button(t('report-button-all-decks'), 'report all')
          : button(t('report-button-one-deck'), 'pick 1 report'),
        button(t('button-back'), 'resume'),
      ],
    ],
    keepsPreviousButtons: true,
  };
}
