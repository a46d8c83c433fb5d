import { readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { chat, until } from '../support/program.ts';
import { scratchFolder } from '../support/scratch.ts';
import { wording } from '../support/wording.ts';
import { createWorld } from '../support/world.ts';
import { createRig, newest, notes } from './rig.ts';

describe('a running deployment', () => {
  it('goes on from the same card after a kill in mid-session, on both platforms', async () => {
    const rig = await createRig();
    const first = await rig.start();
    const students = rig.platforms.map((platform) => platform.user('student'));
    for (const student of students) {
      await student.upload('Words.txt', notes(20));
      await student.press('Study');
      for (let graded = 0; graded < 5; graded++) for (const label of ['Show answer', 'Yes']) await student.press(label);
    }
    const asked = students.map((student) => /word (\d+)\?/.exec(newest(student))![1]);

    await first.signal('SIGKILL');
    await rig.start();

    for (const [index, student] of students.entries()) {
      expect((await student.press('Show answer')).text).toContain(`meaning ${asked[index]}.`);
      await student.press('Yes');
    }
    expect(await (await createWorld({ url: rig.url })).rows('reviews')).toHaveLength(12);
    expect(rig.platforms.flatMap((platform) => platform.violations)).toEqual([]);
  });

  it('finishes and answers the imports in flight at SIGTERM, then exits with status 0', async () => {
    const rig = await createRig();
    const bot = await rig.start();
    const students = rig.platforms.map((platform) => platform.user('student'));
    for (const student of students) void student.upload('Large.txt', notes(12_345)).catch(() => undefined);
    // Each bot's first call for an upload shows that it has taken the event.
    await until(() => rig.telegram.calls.some((call) => call.method === 'getFile'));
    await rig.discord.gateway.roundTrip();
    for (const student of students) expect(newest(student)).not.toMatch(/12,?345/);

    expect(await bot.signal('SIGTERM')).toBe(0);

    for (const student of students) expect(student.messages().at(-1)?.buttons.flat()[0]?.label).toContain('Study');
    const decks = await (await createWorld({ url: rig.url })).rows('decks');
    expect(decks.filter((deck) => deck.name === 'Large').map((deck) => deck.cardCount)).toEqual([12_345, 12_345]);
  });

  it('names a wrong token with its fix, and keeps the other bot running', async () => {
    const rig = await createRig();
    const bot = await rig.launch({ DISCORD_TOKEN: 'mistyped-token' });
    await bot.logged('Ready');
    await until(() => bot.stderr);
    expect(bot.stderr).toMatch(/DISCORD_TOKEN.*Reset Token/);
    expect((await rig.telegram.user('student').send('/decks')).messages).toHaveLength(1);
    expect(await (await bot.get('/healthz')).json()).toEqual({
      ok: false,
      database: true,
      discord: false,
      telegram: true,
      problems: { discord: expect.any(String) },
    });
    expect(bot.stdout + bot.stderr).not.toContain('mistyped-token');
  });

  it('exits with status 1 when no bot is left', async () => {
    const rig = await createRig();
    const bot = await rig.launch({ DISCORD_TOKEN: '' });
    await bot.logged('Ready');
    rig.telegram.revokeToken();
    rig.telegram.dropConnections();
    expect(await bot.exited).toBe(1);
    expect(bot.stderr).toMatch(/TELEGRAM_TOKEN.*BotFather/);
  });

  it('loads only the libraries that its settings call for', async () => {
    const rig = await createRig(`${scratchFolder()}/cards.db`);
    writeFileSync(
      `${rig.folder}/spy.cjs`,
      "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
    );
    const bot = await rig.launch({ DISCORD_TOKEN: '', PORT: '', NODE_OPTIONS: '--require ./spy.cjs' });
    await bot.logged('Ready');
    await bot.signal('SIGTERM');
    expect(bot.stderr).toContain('node_modules/grammy/');
    expect(bot.stderr).not.toMatch(/node_modules\/(discord\.js|pg|prom-client|mathjax|@resvg)\//);
  });

  it('holds one user’s flood to the limit, in order, and answers everyone else', async () => {
    const rig = await createRig();
    const bot = await rig.start({ COMMAND_BURST: 20, COMMANDS_PER_SECOND: 1 });
    const flooder = rig.telegram.user('flooder');
    const startedAt = Date.now();
    await flooder.send('/create Flood');

    const flood = Array.from({ length: 500 }, (_, n) => flooder.post({ text: `add flood ${n}:x` })!.confirmed);
    for (const platform of rig.platforms)
      expect((await platform.user('other').send('/create Calm')).text).toContain('Calm');
    await Promise.all(flood);
    const metrics = await (await bot.get('/metrics')).text();
    await bot.signal('SIGTERM');

    const seconds = Math.ceil((Date.now() - startedAt) / 1000);
    const stored = (await (await createWorld({ url: rig.url })).rows('notes')).filter((note) => note.back === 'x');
    const order = stored.sort((a, b) => a.id - b.id).map((note) => Number(note.front.split(' ')[1]));
    expect(order.slice(0, 19)).toEqual([...Array(19).keys()]);
    expect(order.length).toBeLessThanOrEqual(19 + seconds);
    const warnings = flooder
      .messages()
      .filter((message) => message.text.includes(wording('too-fast', { burst: 20, rate: 1 })));
    expect(warnings.length).toBeGreaterThan(0);
    expect(warnings.length).toBeLessThanOrEqual(1 + seconds);
    expect(metrics).toContain(`platform="telegram",outcome="limited"} ${500 - order.length}`);
  });

  it('keeps tokens and card text out of its log and metrics, through faults too', async () => {
    const rig = await createRig(`${scratchFolder()}/cards.db`);
    const bot = await rig.start({ LOG_LEVEL: 'trace', BACKUP_HOURS: 24, BACKUP_DIR: `${rig.folder}/backups` });
    for (const platform of rig.platforms) {
      const student = platform.user('student');
      await student.upload('Quokka.txt', 'quokka front\tquokka back\nquokka two\tquokka too');
      for (const label of ['Study', 'Show answer', 'No']) await student.press(label);
      for (const text of ['quokka guess', '/stop', 'quokkaword', '/find quokka', '/export Quokka'])
        await student.send(text);
      await student.upload('quokka.apkg', 'PK\x03\x04quokka');
    }
    rig.telegram.inject({ method: 'getFile', status: 400, description: 'quokka' });
    await rig.telegram.user('student').upload('quokka.txt', 'quokka\tquokka');
    rig.telegram.inject({ method: 'sendMessage', status: 400, description: 'quokka' });
    rig.telegram.user('student').post({ text: 'find quokka' });
    rig.discord.fail({ method: 'callback', status: 400, code: 50035 });
    void rig.discord
      .user('student')
      .send('/find quokka')
      .catch(() => undefined);
    rig.telegram.dropConnections();
    await until(() => bot.lines().filter((line) => line.fault).length >= 2);
    await bot.logged('Backed up');
    const metrics = await (await bot.get('/metrics')).text();
    expect((await bot.get('/healthz')).status).toBe(200);
    expect(await bot.signal('SIGTERM')).toBe(0);

    expect(metrics).toContain('deckhand_commands_total{command="no",platform="discord",outcome="ok"} 1');
    expect(bot.lines().length).toBeGreaterThan(20);
    const printed = (bot.stdout + bot.stderr + metrics).toLowerCase();
    for (const secret of ['quokka', rig.discord.token, rig.telegram.token.split(':')[1]!]) {
      expect(printed).not.toContain(secret.toLowerCase());
    }
    const [backup] = readdirSync(`${rig.folder}/backups`);
    expect(await chat(rig.folder, ['decks'], { DATABASE_URL: `backups/${backup}` })).toMatchObject([{ ok: true }]);
  });
});
