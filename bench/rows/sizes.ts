import { type Figure, formatValue, measureAlternately, ratioOf, timed } from '../measure.ts';
import { CARDS_EACH } from '../seed.ts';
import type { Site } from '../site.ts';
import type { Student } from '../student.ts';

const PAGE_SIZE = 10;

/** Does what is needed first, and gives the action to time. */
type Trial = (student: Student, cards: number) => Promise<() => Promise<unknown>>;

/** Compares the same action in the large account and in one of 100 cards. */
async function comparer(site: Site) {
  const large = (await site.large()).student;
  const small = (await site.studentWith(CARDS_EACH, 3)).student;
  return async (name: string, atMost: number, rounds: number, trial: Trial): Promise<Figure> => {
    const pairs = await measureAlternately(
      rounds,
      async () => timed(await trial(large, site.largeSize)),
      async () => timed(await trial(small, CARDS_EACH)),
    );
    for (const student of [large, small]) await leaveSession(student);
    return { name: `${name}, ${formatValue(site.largeSize)} cards against 100`, ...ratioOf(pairs, 'ms'), atMost };
  };
}

async function leaveSession(student: Student): Promise<void> {
  if (student.inSession) await student.send('/stop');
  await student.send('/decks');
}

export async function* sessions(site: Site): AsyncGenerator<Figure> {
  const compare = await comparer(site);
  for (const mode of ['study', 'play', 'test', 'review']) {
    yield await compare(`Starting /${mode}`, 3, mode === 'study' ? 101 : 21, async (student) => {
      await leaveSession(student);
      return () => student.send(`/${mode} 1`);
    });
  }
  // Fewer presses than the small account has cards.
  yield await compare('A graded press', 1.5, CARDS_EACH - 1, async (student) => {
    await student.showAnswer();
    return () => student.grade();
  });
}

export async function* pages(site: Site): AsyncGenerator<Figure> {
  const compare = await comparer(site);
  const middle = (cards: number): string => `/page ${Math.floor(cards / PAGE_SIZE / 2)}`;
  yield await compare('The first page', 2, 101, async (student) => {
    await student.send('/decks');
    return () => student.send('/open 1');
  });
  yield await compare('Next, in the middle', 2, 101, async (student, cards) => {
    await student.send('/open id:1');
    await student.send(middle(cards));
    return () => student.press('Next ›');
  });
  yield await compare('A jump to the middle page', 2, 101, async (student, cards) => {
    await student.send('/open id:1');
    return () => student.send(middle(cards));
  });
}
