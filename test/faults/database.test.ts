import { execFileSync } from 'node:child_process';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { ownPostgres, postgresIsInstalled } from '../adapters/cli/postgres.ts';
import { hasPrlimit } from '../support/prerequisites.ts';
import { until } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { wording } from '../support/wording.ts';
import { createWorld } from '../support/world.ts';
import { createRig, notes } from './rig.ts';

type Mend = () => void;

/** A student on each platform presses Yes while SQLite cannot be written, and again afterwards. */
async function studyThrough(breakIt: (file: string, pid: number) => Mend): Promise<void> {
  const rig = await createRig(`${scratchFolder()}/cards.db`);
  const bot = await rig.start();
  const students = rig.platforms.map((platform) => platform.user('student'));
  for (const student of students) {
    await student.send('/study 1');
    await student.press('Show answer');
  }
  const cards = students.map((student) => student.messages().at(-1));

  const mend = breakIt(rig.url, bot.child.pid!);
  const refusals = await Promise.all([
    ...students.map((student) => student.press('Yes')),
    ...rig.platforms.map((platform) => platform.user('newcomer').upload('Lost.txt', notes(500))),
  ]);
  for (const refusal of refusals) expect(refusal.text).toContain(wording('fault-no-database'));
  mend();

  for (const [index, student] of students.entries()) {
    const { messages } = await student.press('Yes', cards[index]);
    expect(messages.at(-1)?.buttons[0]?.[0]?.label).toContain('Show answer');
  }
  expect((await bot.get('/healthz')).status).toBe(200);
  const world = await createWorld({ url: rig.url });
  expect(await world.rows('reviews')).toHaveLength(2);
  expect((await world.rows('decks')).map((deck) => deck.name)).not.toContain('Lost');
}

describe('the user is told that nothing was saved, and the bot recovers by itself', () => {
  // A cap on file size fails the process's writes as a full disk does, and needs no privilege.
  it.skipIf(!hasPrlimit)('when the disk is full', () =>
    studyThrough((_file, pid) => {
      const cap = (size: string) => void execFileSync('prlimit', [`--pid=${pid}`, `--fsize=${size}:`]);
      cap('1');
      return () => cap('unlimited');
    }),
  );

  it('when another program has locked the database', () =>
    studyThrough((file) => {
      const other = new Database(file).exec('BEGIN IMMEDIATE');
      return () => other.close();
    }));

  it.skipIf(!postgresIsInstalled)('when PostgreSQL crashes and restarts under load', async () => {
    const server = await ownPostgres();
    const rig = await createRig(server.url);
    const bot = await rig.start({ COMMAND_BURST: 1_000_000 });
    const students = rig.platforms.flatMap((platform) => ['a', 'b', 'c'].map((name) => platform.user(name)));
    for (const student of students) await student.send('/create Load');
    const logs = students.map(() => [] as { front: string; fate: 'saved' | 'not saved' | 'unknown' }[]);
    const fateOf = (text: string) =>
      text.includes(wording('fault-no-database'))
        ? 'not saved'
        : text.includes(wording('fault-while-saving'))
          ? 'unknown'
          : 'saved';
    let working = true;
    const load = students.map(async (student, who) => {
      for (let n = 0; working && n < 10_000; n++) {
        const front = `card-${who}-${n}`;
        logs[who]!.push({ front, fate: fateOf((await student.send(`/add ${front}:load`)).text) });
      }
    });
    const everyoneSees = (fate: string) =>
      until(() => logs.every((log) => log.length > 3 && log.slice(-3).every((entry) => entry.fate === fate)));

    await everyoneSees('saved');
    await server.crash();
    await everyoneSees('not saved');
    expect((await bot.get('/healthz')).status).toBe(503);
    await server.start();
    await everyoneSees('saved');
    working = false;
    await Promise.all(load);

    const stored = (await server.sql("SELECT front FROM notes WHERE back = 'load'")).map((row) => row.front);
    const fronts = (fate: string) => logs.flat().flatMap((entry) => (entry.fate === fate ? entry.front : []));
    expect(stored.filter((front) => !fronts('unknown').includes(front)).sort()).toEqual(fronts('saved').sort());
    expect((await bot.get('/healthz')).status).toBe(200);
    expect(bot.stdout + bot.stderr).not.toContain('card-');
  });
});
