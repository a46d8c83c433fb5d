import { DAY_MS, type Progress } from '../../lib/notes/progress.ts';

/** Obsidian gives this date to a card that was never seen, when its sibling was. */
const UNSEEN = '2000-01-01';
const LONGEST_INTERVAL = 36_500;

function positive(text: string | undefined, most = LONGEST_INTERVAL): number | undefined {
  const number = Number(text);
  return number > 0 ? Math.min(number, most) : undefined;
}

function dayOf(date = ''): number | undefined {
  const iso = date.replace(/^(\d\d)-(\d\d)-(\d{4})$/, '$3-$2-$1').slice(0, 10);
  const time = /^\d{4}-\d\d-\d\d$/.test(iso) && iso !== UNSEEN ? Date.parse(iso) : NaN;
  return Number.isNaN(time) ? undefined : time / DAY_MS;
}

/** The inside of `<!--SR:!2025-03-01,12,250-->`, with one group for each of the note's cards. */
export function readSchedule(comment: string, ordinals: number[]): Progress[] {
  const groups = comment.split('!').filter((group) => group.trim() !== '');
  return ordinals.flatMap((ord, at) => {
    const fields = groups[at]?.split(',').map((field) => field.trim()) ?? [];
    const progress = fields[0] === 'fsrs' ? fsrsProgress(ord, fields) : easeProgress(ord, fields);
    return progress?.due === undefined ? [] : [progress];
  });
}

function easeProgress(ord: number, [date, days, percent]: string[]): Progress {
  const ease = positive(percent, 1000);
  return { ord, due: dayOf(date), interval: Math.round(positive(days) ?? 1), ease: ease && ease / 100 };
}

function fsrsProgress(ord: number, fields: string[]): Progress | undefined {
  const [, date, days, stability, difficulty, state, reps, lapses, , lastReview = ''] = fields;
  if (state === '0') return undefined;
  return {
    ord,
    due: dayOf(date),
    interval: Math.round(positive(days) ?? 0),
    stability: positive(stability),
    difficulty: positive(difficulty, 10),
    reps: Math.round(positive(reps) ?? 0),
    lapses: Math.round(positive(lapses) ?? 0),
    lastReview: Date.parse(lastReview) || undefined,
  };
}
