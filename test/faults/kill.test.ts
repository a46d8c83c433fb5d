import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { expect, it } from 'vitest';
import { gate } from '../stand-ins/telegram/scripted.ts';
import { POSTGRES } from '../support/database.ts';
import { until } from '../support/program.ts';
import { seeded } from '../support/random.ts';
import { createWorld, World } from '../support/world.ts';
import { editing, importing, type Job, type Step, type Stored, studying } from './kill-load.ts';
import { createRig, newest, notes as wordList, type Rig } from './rig.ts';

const ROUNDS = Number(process.env.KILL_ROUNDS ?? 3);
/** Between one student's actions, which leaves the import its share of a small machine. */
const PAUSE_MS = 15;
const ROUND_TIMEOUT_MS = 180_000;

interface Student {
  platform: 'discord' | 'telegram';
  id: string;
  job: Job;
}

function enrol(standIn: Rig['platforms'][number], makeJob: typeof editing): Student {
  const person = standIn.user(makeJob.name);
  return { platform: standIn.platform, id: person.id, job: makeJob(person) };
}

/** Runs the jobs until `moment`, and kills the process. */
async function killUnderLoad(rig: Rig, students: Student[], round: number, moment: () => Promise<unknown>) {
  const bot = await rig.start({ COMMAND_BURST: 1_000_000 });
  await Promise.all(students.map(({ job }) => job.prepare(`round${round}x`)));
  let killed = false;
  const never = new Promise<never>(() => undefined);
  const unlessKilled = () => (killed ? never : undefined);
  const step: Step = (action) => sleep(PAUSE_MS).then(unlessKilled).then(action).finally(unlessKilled);
  await Promise.race([moment(), ...students.map(({ job }) => job.work(step))]);
  killed = true;
  await bot.signal('SIGKILL');
  expect(bot.lines().filter((line) => line.level >= 50)).toEqual([]);
}

/** Opens the database as the next process would. Tells whether the kill had cut a long change short. */
async function inspect(url: string, students: Student[], importer: Student): Promise<boolean> {
  const world = new World(url, { start: new Date().toISOString() });
  await world.start();
  const chatOf = ({ id, platform }: Student) => world.chat(id, { platform, chat: { id: 'inspection' } });
  const cutShort = (await world.rows('accounts')).some((account) => account.writer !== null);
  for (const student of students) expect((await chatOf(student).send('/decks')).ok).toBe(true);

  const identities = await world.rows('identities');
  const [decks, notes, cards] = [await world.rows('decks'), await world.rows('notes'), await world.rows('cards')];
  const reviews = await world.rows('reviews');
  for (const { id, platform, job } of students) {
    const { account } = identities.find((row) => row.platform === platform && row.userId === id)!;
    const own = <T extends { account: number }>(rows: T[]) => rows.filter((row) => row.account === account);
    const stored = { decks: own(decks), notes: own(notes), cards: own(cards), reviews: own(reviews) };
    expectConsistent(stored);
    job.check(stored);
  }

  // Otherwise the database would grow by several imports a round.
  await chatOf(importer).send('/forgetme', '/confirm');
  await world.stop();
  expect(world.errors).toEqual([]);
  if (!POSTGRES) {
    const db = new Database(url);
    expect(db.pragma('integrity_check', { simple: true })).toBe('ok');
    db.close();
  }
  return cutShort;
}

function expectConsistent({ decks, notes, cards }: Stored): void {
  const noteIds = new Set(notes.map((note) => note.id));
  expect(cards.filter((card) => !noteIds.has(card.note)).length, 'cards without their note').toBe(0);
  expect(decks.reduce((sum, deck) => sum + deck.noteCount, 0)).toBe(notes.length);
  expect(decks.reduce((sum, deck) => sum + deck.cardCount, 0)).toBe(cards.length);
}

it(
  `loses, repeats and halves nothing over ${ROUNDS} rounds of kill -9 under mixed load`,
  async () => {
    const rig = await createRig();
    const random = seeded(7);
    const regulars = rig.platforms.flatMap((standIn) => [enrol(standIn, editing), enrol(standIn, studying)]);
    const importers = rig.platforms.map((standIn) => enrol(standIn, importing));
    let cutShort = 0;
    let actionMs = 0;

    for (let round = 0; round < ROUNDS; round++) {
      const importer = importers[round % 2]!;
      const students = [...regulars, importer];
      // Every tenth round times an import and its undo, so that the other kills fall all over them on any machine.
      await killUnderLoad(rig, students, round, async () => {
        if (round % 10 > 0) return sleep(random() * actionMs * 1.3);
        const startedAt = performance.now();
        const before = importer.job.acknowledged;
        await until(() => importer.job.acknowledged >= before + 2);
        actionMs = performance.now() - startedAt;
      });
      if (await inspect(rig.url, students, importer)) cutShort++;
      if (process.env.KILL_ROUNDS)
        console.log(`Round ${round + 1}: ${cutShort} kills so far cut a sliced write short.`);
    }

    for (const { job } of regulars) expect(job.acknowledged).toBeGreaterThan(0);
  },
  ROUNDS * ROUND_TIMEOUT_MS,
);

it('finishes after a kill what Telegram had already forgotten, in the order it was sent', async () => {
  const rig = await createRig();
  const settings = { DISCORD_TOKEN: '' };
  const first = await rig.launch(settings);
  await first.logged('Ready');
  const student = rig.telegram.user('student');
  const download = gate();
  const file = student.file(wordList(20), { hold: () => download.opened });
  student.post({ document: { ...file, file_name: 'Words.txt' } });
  student.post({ text: '/open Words' });
  await student.post({ text: '/add before:the kill' })!.confirmed;
  await first.signal('SIGKILL');
  expect(rig.telegram.updates.unconfirmed).toBe(0);

  download.open();
  student.post({ text: '/add after:the kill' });
  await rig.launch(settings);
  await until(() => newest(student).includes('after'));
  const world = await createWorld({ url: rig.url });
  const { id } = (await world.rows('decks')).find(({ name }) => name === 'Words')!;
  const inDeck = new Set((await world.rows('cards')).filter(({ deck }) => deck === id).map(({ note }) => note));
  const stored = (await world.rows('notes')).filter((note) => inDeck.has(note.id)).sort((a, b) => a.id - b.id);
  expect(stored).toHaveLength(22);
  expect(stored.slice(-2).map(({ front }) => front)).toEqual(['before', 'after']);
});
