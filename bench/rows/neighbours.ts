import { setTimeout as sleep } from 'node:timers/promises';
import { photograph, printRows } from '../../test/support/photos.ts';
import { type Figure, formatValue, ratioOf, timed } from '../measure.ts';
import type { Site } from '../site.ts';
import type { Student } from '../student.ts';
import { csvFile } from '../vocabulary.ts';

const ROUNDS = 3;
const PAUSE_MS = 10;
const NEIGHBOURS = 200;
const WORD_LIST =
  'large small, early late, heavy light, rough smooth, narrow wide, sharp blunt, empty full, brave timid';

/** The slowest press by other users during some work, and how long the work took. */
async function during(neighbours: Student[], work: () => Promise<unknown>): Promise<[number, number]> {
  let working = true;
  let slowest = 0;

  async function keepPressing(): Promise<void> {
    for (let presses = 0; working || presses % 2; presses++) {
      const student = neighbours[0]!;
      // The wait counts from when the press was due, so that a blocked event loop cannot hide.
      const due = performance.now() + PAUSE_MS;
      await sleep(PAUSE_MS);
      await (presses % 2 ? student.grade() : student.showAnswer());
      slowest = Math.max(slowest, performance.now() - due);
      if (presses % 2) neighbours.push(neighbours.shift()!);
    }
  }

  const [ms] = await Promise.all([timed(work).finally(() => (working = false)), keepPressing()]);
  return [slowest, ms];
}

export async function* neighbours(site: Site): AsyncGenerator<Figure> {
  const others = Array.from({ length: Math.min(NEIGHBOURS, site.users) }, (_, index) => site.student(index));
  for (const student of others) await student.showQuestion();
  const figure = (name: string, pairs: [number, number][]): Figure => ({
    name: `Another user’s slowest press against ${name}`,
    ...ratioOf(pairs, 'ms'),
    atMost: 0.1,
  });

  const file = csvFile(site.largeSize);
  const imports: [number, number][] = [];
  const undos: [number, number][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const importer = site.newcomer();
    imports.push(await during(others, () => importer.upload('words.csv', file)));
    importer.expect(`${formatValue(site.largeSize)} cards`);
    undos.push(await during(others, () => importer.send('/undo')));
    importer.expect('Undid');
  }
  yield figure(`an import of ${formatValue(site.largeSize)}`, imports);
  yield figure('its undo', undos);

  const words = WORD_LIST.split(', ').map((pair) => pair.split(' '));
  const photo = await photograph(printRows(words, [200, 800], 160), { tilt: 5, shadow: true });
  const photos: [number, number][] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const sender = site.newcomer();
    photos.push(await during(others, () => sender.upload('words.jpg', photo)));
    sender.expect('small');
  }
  yield figure('OCR of a photo', photos);

  const { student } = await site.large();
  await student.send('/decks');
  for (const command of ['/export 1', '/report', '/optimize']) {
    const pairs: [number, number][] = [];
    for (let round = 0; round < ROUNDS; round++) pairs.push(await during(others, () => student.send(command)));
    yield figure(command, pairs);
  }
  await student.send('/optimize off');
}
