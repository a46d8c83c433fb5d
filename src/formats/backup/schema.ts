import * as z from 'zod';
import { ordinals } from '../../lib/notes/card-sides.ts';
import { cleanText } from '../../lib/notes/normalize.ts';
import { DAY_MS } from '../../lib/notes/progress.ts';
import { offsetAt } from '../../lib/time/offset.ts';
import type { FileLimits } from '../format.ts';
import type { Snapshot, SnapshotNote } from './snapshot.ts';

// A backup may have been edited or damaged, so nothing in it is trusted.

const LAST_DAY = 3_000_000;
/** FSRS-6 has 21 weights, and also accepts the 17 of FSRS-4.5 and the 19 of FSRS-5. */
const WEIGHT_COUNTS = [17, 19, 21];

const id = z.int().min(0);
const count = z.int().min(0).max(1e12);
const day = z.int().min(-LAST_DAY).max(LAST_DAY);
const time = z
  .int()
  .min(0)
  .max(LAST_DAY * DAY_MS);
const rating = z.literal([1, 2, 3, 4]);
const text = (max: number) => z.string().max(max).overwrite(cleanText);
const label = text(2000);

const weights = z.string().refine((json) => {
  try {
    return WEIGHT_COUNTS.includes(z.array(z.number().min(0).max(1000)).parse(JSON.parse(json)).length);
  } catch {
    return false;
  }
});

function isZone(zone: string): boolean {
  try {
    return Math.abs(offsetAt(0, zone)) < DAY_MS;
  } catch {
    return false;
  }
}

const settings = z.object({
  zone: label.refine(isZone),
  newPerDay: count,
  reviewsPerDay: count,
  retention: z.number().min(0.5).lt(1),
  buttons: z.literal([2, 4]),
  theme: z.enum(['light', 'dark']),
  weights: weights.nullable(),
  deckOrder: z.enum(['created', 'name', 'due']),
});

const deck = z.object({ id, name: label, examDay: day.nullable(), place: id.nullable(), origin: label.nullable() });

const mediaRef = z.object({
  hash: z.string().regex(/^[\da-f]{64}$/),
  name: label,
  kind: z.enum(['image', 'audio']),
  side: z.enum(['front', 'back']),
});

const card = z.object({
  id,
  ord: count,
  suspended: z.literal([0, 1]),
  due: day.min(0),
  stability: z.number().positive().max(LAST_DAY).nullable(),
  difficulty: z.number().min(0).max(10).nullable(),
  lastDay: day.nullable(),
  reps: count,
  lapses: count,
  attempts: count,
  correct: count,
  lastRating: rating.nullable(),
  answeredAt: time.nullable(),
  mistakeAt: time.nullable(),
  mistake: text(1e6).nullable(),
});

function note({ sideLength }: FileLimits): z.ZodType<SnapshotNote> {
  // The limit is in characters, and one can take two code units.
  const side = text(2 * sideLength);
  return z
    .object({
      id,
      deck: id,
      kind: z.enum(['plain', 'reversed', 'cloze']),
      front: side,
      back: side,
      hint: side,
      options: z.array(side),
      tags: z.array(label),
      media: z.array(mediaRef),
      remark: side.optional(),
      answers: z.array(side).optional(),
      places: z.array(count).optional(),
      passage: side.optional(),
      guid: side,
      origin: label.nullable(),
      modified: time,
      cards: z.array(card),
      repeated: z.boolean().optional(),
    })
    .refine((parsed) => ordinals(parsed).length > 0);
}

const review = z.object({
  at: time,
  card: id,
  deck: id,
  day,
  rating,
  kind: z.enum(['new', 'review', 'repeat', 'practice']),
  durationMs: count,
  interval: count,
  session: id.nullable(),
});

const session = z.object({
  id,
  mode: label,
  title: label,
  deck: id.nullable(),
  startedAt: time,
  endedAt: time,
  attempts: count,
  correct: count,
});

export const manifestSchema = z.object({ takenAt: time, part: count.min(1), parts: count.min(1) });

export function collectionSchema(limits: FileLimits): z.ZodType<Omit<Snapshot, 'takenAt' | 'media'>> {
  return z
    .looseObject({
      settings,
      decks: z.array(deck),
      notes: z.array(note(limits)),
      reviews: z.array(review),
      sessions: z.array(session),
    })
    .refine(
      ({ decks, notes }) => {
        const known = new Set(decks.map(({ id }) => id));
        return notes.every(({ deck }) => known.has(deck));
      },
      { path: ['decks'] },
    )
    .transform(({ settings, decks, notes, reviews, sessions, ...featureFields }) => ({
      settings,
      decks,
      notes,
      reviews,
      sessions,
      featureFields,
    }));
}
