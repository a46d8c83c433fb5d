import { describe, expect, it } from 'vitest';
import { ownPostgres, postgresIsInstalled } from '../adapters/cli/postgres.ts';
import { until } from '../support/program.ts';
import { createRig, newest, notes, sendUntil } from './rig.ts';

/** Two processes on one PostgreSQL, behind a balancer that takes the living ones in turn. */
async function twoProcesses() {
  const server = await ownPostgres();
  const rig = await createRig(server.url);
  const settings = { PUBLIC_URL: 'https://deckhand.invalid', LOG_LEVEL: 'debug' };
  // Started together, so that both try to migrate.
  const processes = await Promise.all([rig.start(settings), rig.start(settings)]);
  const balancer = { processes: [...processes], turn: 0 };
  function forward(path: string, headers: Record<string, string>, body: string) {
    const { address } = balancer.processes[balancer.turn++ % balancer.processes.length]!;
    return fetch(address + path, { method: 'POST', headers, body });
  }
  rig.telegram.updates.courier = async (headers, body) => (await forward('/telegram', headers, body)).status;
  rig.discord.useEndpoint(async (headers, body) => {
    const response = await forward('/discord', headers, String(body));
    return { status: response.status, json: response.status === 200 ? await response.json() : undefined };
  });
  return { ...rig, server, processes, balancer, forward };
}

describe.skipIf(!postgresIsInstalled)('two processes on one PostgreSQL', () => {
  it('serve one student’s presses in turn, take a repeated event once, and refuse an unsigned one', async () => {
    const { platforms, processes, server, forward } = await twoProcesses();
    for (const platform of platforms) {
      const student = platform.user('student');
      await student.upload('Words.txt', notes(4));
      await student.press('Study');
      for (let card = 0; card < 4; card++) {
        await student.press('Show answer');
        await student.press('Yes');
        if (card === 1) await platform.redeliver();
      }
      expect(newest(student)).toContain('100%');
      expect(platform.violations).toEqual([]);
      expect((await forward(`/${platform.platform}`, {}, 'not even JSON')).status).toBe(401);
      for (const process of processes) {
        const handled = process.lines().filter((line) => line.platform === platform.platform && line.outcome === 'ok');
        expect(handled.length).toBeGreaterThanOrEqual(4);
      }
    }
    expect(await server.sql('SELECT 1 FROM reviews')).toHaveLength(8);
    expect(await Promise.all(processes.map((process) => process.signal('SIGTERM')))).toEqual([0, 0]);
  });

  it('close a quiz round that was begun by the one that is killed', async () => {
    const { platforms, processes, balancer, server } = await twoProcesses();
    const rooms = platforms.map((platform) => platform.room('class'));
    balancer.processes = [processes[0]];
    for (const [index, platform] of platforms.entries()) {
      await platform.user('host').upload('Words.txt', notes(4));
      const { text } = await platform.user('host', rooms[index]).send('/quiz Words 1 60s');
      const [, asked] = /word (\d)\?/.exec(text)!;
      await platform.user('Winner', rooms[index]).press(`meaning ${asked}.`);
    }

    await until(async () => (await server.sql('SELECT 1 FROM quizzes WHERE posted = 1')).length === 2);
    await processes[0].signal('SIGKILL');
    // The round's minute is up.
    await server.sql(`UPDATE quizzes SET next_at = ${Date.now()}`);

    for (const room of rooms) await until(() => room.messages().some((message) => /🥇.*Winner/.test(message.text)));
    await until(async () => (await server.sql('SELECT 1 FROM quizzes WHERE next_at IS NULL')).length === 2);
    expect(await server.sql('SELECT name FROM scores WHERE points > 0')).toEqual([
      { name: 'Winner' },
      { name: 'Winner' },
    ]);
    expect(platforms.flatMap((platform) => platform.violations)).toEqual([]);
  });

  it('send each reminder once', async () => {
    const { platforms, processes, server } = await twoProcesses();
    const inHalfADay = `${(new Date().getUTCHours() + 12) % 24}:00`;
    const names = Array.from({ length: 12 }, (_, n) => `student ${n}`);
    const students = platforms.flatMap((platform) => names.map((name) => platform.user(name)));
    for (const student of students) await sendUntil(student, `/remind ${inHalfADay}`, inHalfADay);
    const before = students.map((student) => student.messages().length);
    const received = () => students.map((student, index) => student.messages().length - before[index]!);

    // Their cards fall due, and so does the chosen time.
    const minute = Math.floor(Date.now() / 60_000);
    await server.sql('UPDATE cards SET due = 1');
    await server.sql(`UPDATE reminders SET minute = ${minute % 1440}, next_at = ${minute * 60_000}`);
    await until(() => received().every((count) => count > 0));
    await Promise.all(processes.map((process) => process.signal('SIGTERM')));

    expect(received()).toEqual(students.map(() => 1));
  });
});
