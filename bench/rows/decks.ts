import { type Figure, formatValue, measureAlternately, ratioOf, timed } from '../measure.ts';
import type { Site } from '../site.ts';
import type { Student } from '../student.ts';

type Times = Map<string, number>;

/** A card in each of so many sub-decks of one deck, each with a tag of its own. */
function deckFile(count: number): Buffer {
  const rows = Array.from({ length: count }, (_, at) => `word ${at}\tmeaning ${at}\tCourse::Unit ${at}\ttopic${at}`);
  return Buffer.from(['#separator:tab', '#deck column:3', '#tags column:4', ...rows].join('\n'));
}

async function confirmed(student: Student, command: string): Promise<void> {
  await student.send(command);
  await student.press('Confirm');
}

/** Takes a new account through every operation, checking that each did all of its work. */
async function timeOperations(site: Site, count: number): Promise<Times> {
  const times: Times = new Map();
  const student = site.newcomer();
  async function time(name: string, work: () => Promise<unknown>, expected: string): Promise<void> {
    times.set(name, await timed(work));
    student.expect(expected);
  }
  const send = (name: string, command: string, expected: string): Promise<void> =>
    time(name, () => student.send(command), expected);
  const size = formatValue(count);

  await confirmed(student, '/reset');
  const file = deckFile(count);
  await time('Importing sub-decks', () => student.upload('Course.txt', file), `${size} cards`);
  await send('A report on all decks', '/report', size);
  await send('Starting to study all decks', '/study all', 'word');
  await student.send('/stop');

  await student.send('/decks Course');
  await send('Sorting decks by due', '/sort due', 'Unit');
  await student.send('/sort created');
  await send('Merging decks', `/merge 1-${count}`, `Merged ${size} decks`);
  await send('Undoing the merge', '/undo', 'merging');

  await student.send('/decks');
  await send('Moving a deck with its sub-decks', '/rename 1 n/School::Course', 'Renamed');
  await student.send('/undo');
  await time('Deleting a deck with its sub-decks', () => confirmed(student, '/delete Course'), `${size} sub-decks`);
  await send('Undoing the deletion', '/undo', 'deleting');

  await student.send('/tags');
  await send('Deleting tags', `/delete 1-${count}`, `Removed ${size} tags`);
  return times;
}

export async function* deckGrowth(site: Site): AsyncGenerator<Figure> {
  const [many, few] = [site.scaled(10_000), site.scaled(1_000)];
  // Starts the workers and prepares the statements.
  await timeOperations(site, few);
  const rounds = await measureAlternately(
    3,
    () => timeOperations(site, many),
    () => timeOperations(site, few),
  );
  for (const name of rounds[0]![0].keys()) {
    const pairs = rounds.map(([a, b]): [number, number] => [a.get(name)!, b.get(name)!]);
    yield { name: `${name}, ${formatValue(many)} against ${formatValue(few)}`, ...ratioOf(pairs, 'ms'), atMost: 12 };
  }
}
