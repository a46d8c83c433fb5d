import type { Press } from '../floors/grading.ts';
import { postgresFloor } from '../floors/postgres.ts';
import { sqliteFloor } from '../floors/sqlite.ts';
import { atOnce, type Figure, measureAlternately, ratioOf, timed } from '../measure.ts';
import { accountId, runSql, userId } from '../seed.ts';
import type { Site } from '../site.ts';

const CROWD = 64;
const ROUNDS = 21;
const WARM_UP_ROUNDS = 4;
/** Presses in a round, by how many are in flight. */
const ROUND_SIZE = { 1: 256, [CROWD]: 1280 };

/** Gives the next so many items each time, going round. */
function rotation<T>(items: T[]): (count: number) => T[] {
  let next = 0;
  return (count) => Array.from({ length: Math.min(count, items.length) }, () => items[next++ % items.length]!);
}

/** Graded presses a second. Every other user is the floor's, and showing the answer is timed on neither side. */
export async function* presses(site: Site): AsyncGenerator<Figure> {
  const floor = site.store.kind === 'sqlite' ? sqliteFloor(site.url) : postgresFloor(site.url);
  // Neighbours in the tables must not be neighbours in time, or they would share the pages that a commit writes.
  const half = Math.floor(site.users / 2);
  const scattered = Array.from({ length: half }, (_, index) => 2 * ((index * 7919) % half));
  const nextStudents = rotation(scattered.map((index) => site.student(index)));
  const nextFloorUsers = rotation(scattered.map((index) => index + 1));
  const countAnswers = async () => (await runSql(site.store, 'SELECT count(*) FROM reviews'))[0]![0] as number;
  let expected = await countAnswers();

  async function perSecond<T>(width: number, items: T[], grade: (item: T) => unknown): Promise<number> {
    expected += items.length;
    return (1000 * items.length) / (await timed(() => atOnce(width, items, grade)));
  }

  async function productRound(width: 1 | typeof CROWD): Promise<number> {
    const students = nextStudents(ROUND_SIZE[width]);
    await atOnce(CROWD, students, (student) => student.showAnswer());
    return perSecond(width, students, (student) => student.grade());
  }

  async function floorRound(width: 1 | typeof CROWD): Promise<number> {
    const ready: Press[] = [];
    await atOnce(CROWD, nextFloorUsers(ROUND_SIZE[width]), async (index) => {
      ready.push(await floor.showAnswer(userId(index), accountId(index)));
    });
    return perSecond(width, ready, floor.grade);
  }

  try {
    for (const width of [CROWD, 1] as const) {
      const pairs = await measureAlternately(
        WARM_UP_ROUNDS + ROUNDS,
        () => productRound(width),
        () => floorRound(width),
      );
      if ((await countAnswers()) !== expected) throw new Error('Not every press stored one answer.');
      const name = `Graded presses against the floor, ${width === 1 ? 'one at a time' : `${width} at once`}`;
      yield { name, ...ratioOf(pairs.slice(WARM_UP_ROUNDS), 'a second'), atLeast: 0.45 };
    }
  } finally {
    await floor.close();
  }
}
