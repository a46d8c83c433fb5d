import type { Screen } from '../../../engine/screen.ts';
import { isolated } from '../../../lib/strings.ts';
import { formatNumber, lines, type Localizable, paragraphs, t } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import type { Leaderboard, Standing } from '../scores.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

export const displayName = (name: string): Localizable => (name ? isolated(name) : t('quiz-unnamed-player'));

/** The first `shown` of a sorted list. Players with equal points share a rank. */
export function ranking<T extends Standing>(
  standings: readonly T[],
  { shown, players = standings.length }: { shown: number; players?: number },
  remark?: (standing: T) => Localizable,
): Localizable {
  const top = standings.slice(0, shown).map((standing) => {
    const { name, points } = standing;
    const ahead = standings.findIndex((other) => other.points === points);
    const rank = (points > 0 && MEDALS[ahead]) || `${ahead + 1}.`;
    return [rank, ' ', displayName(name), ' · ', formatNumber(points), remark && [' ', remark(standing)]];
  });
  return lines(...top, players > shown && italic(t('quiz-more-players', { count: players - shown })));
}

function section(heading: Localizable, { top, players, own }: Leaderboard, viewer: string): Localizable {
  if (top.length === 0) return lines(bold(heading), t('quiz-leaderboard-no-points'));
  const name = displayName(viewer);
  const ownRank = own
    ? t('quiz-leaderboard-own-rank', { name, rank: own.rank, players, points: own.points })
    : t('quiz-leaderboard-unranked', { name });
  return lines(bold(heading), ranking(top, { shown: top.length, players }), italic(ownRank));
}

/** `viewer` is the name of the user who asked for it. */
export function leaderboardScreen(week: Leaderboard, allTime: Leaderboard, viewer: string): Screen {
  if (allTime.top.length === 0) return { text: t('quiz-leaderboard-empty'), public: true };
  return {
    text: paragraphs(
      section(t('quiz-leaderboard-week'), week, viewer),
      section(t('quiz-leaderboard-all-time'), allTime, viewer),
    ),
    public: true,
  };
}
