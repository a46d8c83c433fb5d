import { describe, expect, it } from 'vitest';
import { heatmapOf, retentionOf, streaks } from '../../src/features/insights/stats/activity.ts';
import type { Chart } from '../../src/images/charts/chart.ts';
import { drawChart } from '../../src/images/charts/draw.ts';
import { PSEUDO_LANGUAGE } from '../../src/protocol/catalogue.ts';
import { inspect } from './png.ts';

const TODAY = 20_808;

const totalsFor = (days: number) =>
  Array.from({ length: days }, (_, index) => {
    const reviews = 10 + ((index * 37) % 900);
    return { day: TODAY - days + 1 + index, answers: reviews + 5, durationMs: 0, reviews, recalled: reviews - 9 };
  });

function chartsFor(days: number): Chart[] {
  const tests = Array.from({ length: Math.min(days, 10) }, (_, index) => ({ day: TODAY, percent: 100 - index * 11 }));
  return [
    heatmapOf(totalsFor(days), TODAY),
    { kind: 'forecast', today: TODAY, due: Array.from({ length: 30 }, (_, ahead) => days * (30 - ahead) * 10) },
    retentionOf(totalsFor(days), 0.9),
    { kind: 'scores', tests },
  ];
}

describe.each(['light', 'dark'] as const)('charts in the %s theme', (theme) => {
  it.each([0, 1, 1095])('fit their frame with %d days of study', (days) => {
    for (const chart of chartsFor(days)) {
      const picture = inspect(drawChart({ chart, theme, language: 'en' }));
      expect(picture, chart.kind).toMatchObject({ theme, blank: false, cropped: false });
    }
  });
});

it.each([0, 30])('draws charts in the reader’s language with %d days of study', (days) => {
  for (const chart of chartsFor(days)) {
    const draw = (language: string) => drawChart({ chart, theme: 'light', language });
    const translated = draw(PSEUDO_LANGUAGE);
    expect(Buffer.compare(translated, draw('en')), chart.kind).not.toBe(0);
    expect(inspect(translated), chart.kind).toMatchObject({ blank: false, cropped: false });
  }
});

describe('the figures behind the charts', () => {
  it('keeps a streak until a whole day is missed', () => {
    const days = [1, 2, 3, 7, 8];
    expect([8, 9, 10].map((today) => streaks(days, today).streak)).toEqual([2, 2, 0]);
    expect(streaks(days, 10).bestStreak).toBe(3);
  });

  it.each([
    [30, 1],
    [200, 7],
    [1095, 30],
  ])('groups %d days of reviews by %d, losing none', (days, periodDays) => {
    const count = (rows: { reviews: number }[]) => rows.reduce((sum, { reviews }) => sum + reviews, 0);
    const chart = retentionOf(totalsFor(days), 0.9);
    expect(chart.periodDays).toBe(periodDays);
    expect(count(chart.periods)).toBe(count(totalsFor(days)));
  });
});
