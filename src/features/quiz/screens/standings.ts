import type { Screen } from '../../../engine/screen.ts';
import { isolated } from '../../../lib/strings.ts';
import { lines, type Localizable, paragraphs } from '../../../protocol/phrase.ts';
import { bold, italic } from '../../../protocol/text.ts';
import { counted, formatNumber } from '../../../protocol/words.ts';
import type { Board, Standing } from '../scores.ts';

const MEDALS = ['🥇', '🥈', '🥉'];

/** The first few of a sorted list. Equal points share a place. */
export function ranking<T extends Standing>(
  standings: readonly T[],
  { shown, players = standings.length }: { shown: number; players?: number },
  remark?: (standing: T) => string,
): Localizable {
  const top = standings.slice(0, shown).map((standing) => {
    const { name, points } = standing;
    const ahead = standings.findIndex((other) => other.points === points);
    const place = (points > 0 && MEDALS[ahead]) || `${ahead + 1}.`;
    return `${place} ${isolated(name)} · ${formatNumber(points)}${remark?.(standing) ?? ''}`;
  });
  return lines(...top, players > shown && italic(`and ${counted(players - shown, 'more player')}`));
}

function section(heading: string, { top, players, own }: Board, asker: string): Localizable {
  if (top.length === 0) return lines(bold(heading), 'No points yet.');
  const place = own
    ? `number ${formatNumber(own.place)} of ${formatNumber(players)}, with ${counted(own.points, 'point')}`
    : 'no points yet';
  return lines(bold(heading), ranking(top, { shown: top.length, players }), italic(`${isolated(asker)}: ${place}`));
}

export function leaderboardScreen(week: Board, ever: Board, asker: string): Screen {
  if (ever.top.length === 0) return { text: 'Nobody has scored here yet. Start a round with /quiz.', public: true };
  return { text: paragraphs(section('🏆 This week', week, asker), section('🏆 All time', ever, asker)), public: true };
}
