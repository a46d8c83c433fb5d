import type { Screen } from '../../../engine/screen.ts';
import { chartFiles } from '../../../images/chart-files.ts';
import type { Theme } from '../../../images/theme.ts';
import { excerpt, isolated } from '../../../lib/strings.ts';
import { button } from '../../../protocol/actions.ts';
import { localizePlain } from '../../../protocol/localize.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold } from '../../../protocol/text.ts';
import { formatDay, formatDuration } from '../../../protocol/time-phrases.ts';
import { counted, formatNumber } from '../../../protocol/words.ts';
import type { DayTotals } from '../stats/activity.ts';
import type { Report } from '../stats/report.ts';

const RECENT_DAYS = 30;

const sum = (totals: DayTotals[], field: keyof DayTotals): number => totals.reduce((all, day) => all + day[field], 0);

function effort(totals: DayTotals[]): string {
  const time = sum(totals, 'durationMs');
  return (
    counted(sum(totals, 'answers'), 'answer') + (time >= 1000 ? ` in ${localizePlain(formatDuration(time), 'en')}` : '')
  );
}

/** It repeats the charts' main figures, for the terminal and for screen readers. */
function overview({ today, totals, cards, heatmap, forecast, retention, scores }: Report): Localizable {
  const recent = totals.filter(({ day }) => day > today - RECENT_DAYS);
  const todays = totals.filter(({ day }) => day === today);
  const reviews = sum(recent, 'reviews');
  const remembered = Math.round((100 * sum(recent, 'recalled')) / reviews);
  const [dueToday = 0, dueTomorrow = 0] = forecast.due;
  const streak = `Streak: ${counted(heatmap.streak, 'day')} (best ${formatNumber(heatmap.bestStreak)})`;
  return lines(
    totals.length === 0 ? 'No answers yet. Study a few cards and this will fill in.' : streak,
    totals.length > 0 && `Today: ${todays.length > 0 ? effort(todays) : 'no answers yet'}`,
    totals.length > todays.length && `In all: ${effort(totals)}, on ${counted(totals.length, 'day')}`,
    `Cards: ${formatNumber(cards.started)} started, ${formatNumber(cards.fresh)} new`,
    cards.started > 0 && `Due: ${formatNumber(dueToday)} today, ${formatNumber(dueTomorrow)} tomorrow`,
    reviews > 0 &&
      `Remembered: ${remembered}% of ${counted(reviews, 'review')} in the last ${RECENT_DAYS} days (goal ${Math.round(retention.target * 100)}%)`,
    scores.tests.length > 0 &&
      `Test scores, oldest first: ${scores.tests.map(({ percent }) => `${percent}%`).join(', ')}`,
  );
}

function weakestCards({ weakest }: Report): Localizable {
  const rows = weakest.map(
    ({ front, correct, attempts }) =>
      `• ${isolated(excerpt(front)) || '(picture or sound)'} · ${correct} of ${attempts} right`,
  );
  return rows.length > 0 && lines(bold('Weakest cards'), ...rows);
}

function pastSessions({ sessions, today, deck }: Report): Localizable {
  const rows = sessions.map(({ day, mode, title, deck: deckId, correct, attempts, percent }) => {
    const what = deckId === deck?.id ? mode : `${mode}, ${isolated(excerpt(title, 24))}`;
    return `• ${localizePlain(formatDay(day, today), 'en')} · ${what} · ${correct} of ${attempts} right (${percent}%)`;
  });
  return rows.length > 0 && lines(bold('Past sessions'), ...rows);
}

export function reportScreen(report: Report, theme: Theme): Screen {
  const { deck, weakest, heatmap, forecast, retention, scores } = report;
  const title = bold(deck ? `Report: ${isolated(excerpt(deck.name, 60))}` : 'Report: all decks');
  const cardIds = weakest.map(({ id }) => id).join(',');
  return {
    text: paragraphs(lines(title, overview(report)), weakestCards(report), pastSessions(report)),
    files: chartFiles([heatmap, forecast, retention, scores], theme),
    buttons: [
      [
        button('Study', deck ? `study id:${deck.id}` : 'study all', 'primary'),
        weakest.length > 0 && button('Study the weakest', `play cards:${cardIds}`),
      ],
      [deck ? button('All decks', 'report all') : button('One deck', 'pick 1 report'), button('Back', 'resume')],
    ],
    keepsPreviousButtons: true,
  };
}
