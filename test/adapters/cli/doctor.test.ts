import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Database from 'better-sqlite3';
import { describe, expect, it, onTestFinished } from 'vitest';
import type { Finding } from '../../../adapters/common/finding.ts';
import { startDiscordStandIn } from '../../stand-ins/discord/index.ts';
import { startTelegramStandIn } from '../../stand-ins/telegram/index.ts';
import { chat, Deckhand, run, type Settings, until } from '../../support/program.ts';
import { freePort, ROOT, scratchFolder } from '../../support/scratch.ts';
import { addMigration, copyPackage } from './package-copy.ts';
import { ownPostgres, postgresIsInstalled } from './postgres.ts';

/** Runs the doctor, and checks what holds for every report: its status, a fix for each problem, and no token. */
async function doctor(folder: string, settings: Settings = {}, installedIn?: string) {
  const { status, stdout, stderr, lines } = await run(folder, ['doctor', '--json'], { settings, installedIn });
  expect(stderr).toBe('');
  const findings: Finding[] = lines()[0].findings;
  const problems = findings.filter((finding) => finding.status === 'problem');
  expect([status, lines()[0].ok]).toEqual(problems.length > 0 ? [1, false] : [0, true]);
  for (const { fix } of problems) expect(fix).toBeTruthy();
  for (const token of [settings.DISCORD_TOKEN, settings.TELEGRAM_TOKEN]) if (token) expect(stdout).not.toContain(token);
  return {
    stdout,
    findings,
    statuses: Object.fromEntries(findings.map(({ check, status }) => [check, status])),
    /** The fix of each check that has a problem. */
    fixes: Object.fromEntries(problems.map(({ check, fix }) => [check, fix])),
  };
}

/** Makes the program's timers of half a minute, which is how long the doctor waits for a platform, take a second. */
const SHORT_TIMEOUT = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(
    'const set = setTimeout; globalThis.setTimeout = (run, ms, ...rest) => set(run, ms === 30000 ? 1000 : ms, ...rest);',
  )}`,
  WORKER_SECONDS: 100,
};

const naming = (text: string) => expect.stringContaining(text);

/** Every file under a folder, with its bytes. */
const contentsOf = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true }).map((entry) => {
    const file = `${entry.parentPath}/${entry.name}`;
    return [file, entry.isFile() && readFileSync(file, 'base64')];
  });

async function platforms() {
  const [discord, telegram] = [await startDiscordStandIn(), await startTelegramStandIn()];
  onTestFinished(async () => void (await Promise.all([discord.close(), telegram.close()])));
  const folder = scratchFolder();
  const settings = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    TELEGRAM_TOKEN: telegram.token,
    TELEGRAM_API_URL: telegram.apiUrl,
    PORT: await freePort(),
  };
  async function start(more: Settings = {}) {
    const bot = new Deckhand(folder, [], { ...settings, ...more });
    await bot.logged('Ready', 2);
    await Promise.all([discord.ready(), telegram.ready()]);
    return bot;
  }
  return { discord, telegram, folder, settings, start };
}

describe('deckhand doctor', () => {
  it('passes a new install, tries each part, and creates nothing', async () => {
    const folder = scratchFolder();
    expect((await doctor(folder)).statuses).toEqual({
      Settings: 'ok',
      Tokens: 'note',
      Database: 'note',
      Backups: 'ok',
      'HTTP port': 'note',
      Workers: 'ok',
      Pictures: 'ok',
      Formulas: 'ok',
      OCR: 'ok',
      Optimiser: 'ok',
    });
    expect(readdirSync(folder)).toEqual([]);
  });

  it('prints every wrong setting with its fix, and none of their values', async () => {
    const settings = { PORT: 'eighty', TELEGRAM_TOKEN: '123:secret token' };
    const { status, stdout } = await run(scratchFolder(), ['doctor'], { settings });
    expect(status).toBe(1);
    expect(stdout).toMatch(/^PROBLEM .* TELEGRAM_TOKEN .*\n +Fix: .*@BotFather.*\nPROBLEM .* PORT .*\n +Fix: .*8080/);
    expect(stdout).not.toMatch(/secret|eighty/);
  });

  it('points out a misspelt name in .env, and leaves the names of other programs alone', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/.env`, 'TELEGRAM_BOT_TOKEN=123:secret\nHOST=a\nLOG_LEVEL=info\n');
    const { findings, stdout } = await doctor(folder);
    expect(findings.filter(({ check }) => check === 'Settings')).toMatchObject([
      { status: 'note', text: expect.stringMatching(/TELEGRAM_BOT_TOKEN.*TELEGRAM_TOKEN/) },
    ]);
    expect(stdout).not.toContain('secret');
  });
});

describe("the doctor's check of the database", () => {
  it('leaves a current database, and one that needs upgrading, byte for byte as they were', async () => {
    const folder = scratchFolder();
    await chat(folder, ['decks']);
    const before = contentsOf(folder);
    expect((await doctor(folder)).statuses.Database).toBe('ok');
    const next = copyPackage();
    addMigration(next);
    expect((await doctor(folder, {}, next)).statuses.Database).toBe('note');
    expect(contentsOf(folder)).toEqual(before);
  });

  it('reads the log that a crash left, without merging it', async () => {
    const folder = scratchFolder();
    const process = new Deckhand(folder, ['chat', '--json']);
    process.child.stdin.write('decks\n');
    await until(() => process.lines().length === 1);
    await process.signal('SIGKILL');
    const stored = () => ['', '-wal'].map((ending) => readFileSync(`${folder}/data/deckhand.db${ending}`, 'base64'));
    const before = stored();
    expect((await doctor(folder)).statuses.Database).toBe('ok');
    expect(stored()).toEqual(before);
  });

  const execute = (file: string, sql: string) => void new Database(file).exec(sql).close();

  it.each<[string, (file: string) => void, string]>([
    ['a newer version', (file) => execute(file, 'INSERT INTO deckhand_migrations VALUES (999)'), 'Upgrade'],
    ['another program', (file) => execute(file, 'DROP TABLE deckhand_migrations'), 'DATABASE_URL'],
    ['a text editor', (file) => writeFileSync(file, 'sol\tsun\n'.repeat(100)), 'DATABASE_URL'],
    ['a failing disk', (file) => writeFileSync(file, readFileSync(file).fill(7, 8192, 16_384)), 'backup'],
  ])('refuses a file from %s', async (_, spoil, fix) => {
    const folder = scratchFolder();
    await chat(folder, ['decks']);
    spoil(`${folder}/data/deckhand.db`);
    expect((await doctor(folder)).fixes).toEqual({ Database: naming(fix) });
  });

  it('finds that neither the database nor a backup can be written', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/data`, 'A file where the folder should be');
    expect((await doctor(folder)).fixes).toEqual({ Database: naming('DATABASE_URL'), Backups: naming('BACKUP_DIR') });
  });

  it('finds that PostgreSQL is away, and keeps its password out', async () => {
    const DATABASE_URL = `postgres://me:secret@127.0.0.1:${await freePort()}/cards`;
    const { fixes, stdout } = await doctor(scratchFolder(), { DATABASE_URL });
    expect(fixes).toEqual({ Database: naming('DATABASE_URL') });
    expect(stdout).not.toContain('secret');
  });

  it("follows a PostgreSQL database's rights and version, and makes no table", async ({ skip }) => {
    skip(!postgresIsInstalled, 'PostgreSQL is not installed: run .ci/postgres install');
    const [folder, { url, sql }] = [scratchFolder(), await ownPostgres()];
    expect((await doctor(folder, { DATABASE_URL: url })).statuses).toMatchObject({ Database: 'note', Backups: 'note' });
    expect(await sql("SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);

    await sql('CREATE USER guest; REVOKE CREATE ON SCHEMA public FROM PUBLIC');
    const guest = { DATABASE_URL: url.replace('postgres@', 'guest@') };
    expect((await doctor(folder, guest)).fixes).toEqual({ Database: naming('CREATE') });
    await sql('ALTER USER guest SET default_transaction_read_only = on');
    expect((await doctor(folder, guest)).fixes).toEqual({ Database: naming('primary') });

    await chat(folder, ['decks'], { DATABASE_URL: url });
    expect((await doctor(folder, { DATABASE_URL: url })).statuses.Database).toBe('ok');
  });
});

describe("the doctor's check of the bots", () => {
  it('passes running bots, only reads, and does not disturb them', async () => {
    const { discord, telegram, folder, settings, start } = await platforms();
    const bot = await start({ LOG_LEVEL: 'info', BACKUP_HOURS: 0 });
    const [discordCalls, telegramCalls] = [discord.calls.length, telegram.calls.length];
    const { statuses } = await doctor(folder, settings);
    expect(Object.keys(statuses).filter((check) => /^(Discord|Telegram)/.test(check))).toHaveLength(6);
    expect(new Set(Object.values(statuses))).toEqual(new Set(['ok']));

    const calls = [...discord.calls.slice(discordCalls), ...telegram.calls.slice(telegramCalls)];
    expect(calls.filter(({ method }) => !method.startsWith('get'))).toEqual([]);
    // A second poller would have shown as a conflict in the log.
    expect(bot.lines().filter(({ level }) => level >= 40)).toEqual([]);
    expect([...discord.violations, ...telegram.violations]).toEqual([]);
  });

  it('finds no commands before a first start, and takes no update', async () => {
    const { telegram, folder, settings } = await platforms();
    let polled = false;
    void telegram.updates.ready().then(() => (polled = true));
    expect(Object.keys((await doctor(folder, settings)).fixes)).toEqual(['Discord commands', 'Telegram commands']);
    expect(polled).toBe(false);
  });

  it('finds a command that is missing or left over, and an endpoint or a webhook that is left over', async () => {
    const { discord, telegram, folder, settings, start } = await platforms();
    await (await start()).signal('SIGTERM');
    discord.world.commands.push({ ...discord.world.commands[0], name: 'retired' });
    telegram.world.menus.get('all_group_chats')!.pop();
    discord.settings.endpointUrl = 'https://old.example.org/hidden-path';
    telegram.updates.setWebhook({ url: `https://old.example.org/hidden-path/${telegram.token}` });

    const { fixes, stdout } = await doctor(folder, settings);
    expect(fixes).toEqual({
      'Discord commands': expect.any(String),
      'Discord endpoint': naming('Interactions Endpoint URL'),
      'Telegram commands': expect.any(String),
      'Telegram webhook': naming('PUBLIC_URL'),
    });
    expect(stdout).toContain('old.example.org');
    expect(stdout).not.toContain('hidden-path');
    expect(telegram.updates.webhook).toBeDefined();
  });

  it('follows webhooks from unset to working to failing', async () => {
    const { discord, telegram, folder, settings, start } = await platforms();
    await (await start()).signal('SIGTERM');
    const fixesAt = async (PUBLIC_URL: string) => (await doctor(folder, { ...settings, PUBLIC_URL })).fixes;
    const address = 'https://cards.example.org';
    expect(await fixesAt(address)).toEqual({
      'Discord endpoint': naming(`${address}/discord`),
      'Telegram webhook': expect.not.stringContaining('8443'),
    });
    expect((await fixesAt(`${address}:8080`))['Telegram webhook']).toContain('8443');

    discord.settings.endpointUrl = `${address}/discord`;
    telegram.updates.setWebhook({ url: `${address}/telegram` });
    expect(await fixesAt(address)).toEqual({});

    telegram.updates.courier = async () => 502;
    telegram.updates.push({ message: { chat: { id: 1 } } });
    await until(() => telegram.updates.getWebhookInfo().last_error_message);
    expect(await fixesAt(address)).toEqual({ 'Telegram webhook': naming('PORT') });
  });

  it.each([
    ['getCommands', 'Discord commands', {}],
    ['getApplication', 'Discord', SHORT_TIMEOUT],
  ])('does not wait out a long rate limit on %s', async (method, check, timers) => {
    const { discord, folder } = await platforms();
    discord.fail({ method, status: 429, retryAfterSeconds: 3600 });
    const { fixes } = await doctor(folder, {
      DISCORD_TOKEN: discord.token,
      DISCORD_API_URL: discord.apiUrl,
      ...timers,
    });
    expect(fixes).toEqual({ [check]: expect.stringMatching(/try again/i) });
  });

  it('tells a refused token from a platform that is out of reach', async () => {
    const { discord, telegram, folder, settings } = await platforms();
    for (const platform of [discord, telegram]) platform.revokeToken();
    expect((await doctor(folder, settings)).fixes).toEqual({
      Discord: naming('DISCORD_TOKEN'),
      Telegram: naming('TELEGRAM_TOKEN'),
    });
    const closed = `http://127.0.0.1:${await freePort()}`;
    expect((await doctor(folder, { ...settings, DISCORD_API_URL: closed, TELEGRAM_API_URL: closed })).fixes).toEqual({
      Discord: naming('DISCORD_API_URL'),
      Telegram: naming('TELEGRAM_API_URL'),
    });
  });
});

describe("the doctor's check of the optional parts", () => {
  it('finds another program on the port', async () => {
    const server = createServer((_, response) => response.end('{"ok":true}')).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const PORT = (server.address() as AddressInfo).port;
    expect((await doctor(scratchFolder(), { PORT })).fixes).toEqual({ 'HTTP port': naming('PORT') });
  });

  it('finds a running Deckhand that is not healthy', async () => {
    const { discord, folder, settings } = await platforms();
    discord.revokeToken();
    await new Deckhand(folder, [], settings).logged('Ready');
    const { findings } = await doctor(folder, { PORT: settings.PORT });
    expect(findings).toContainEqual(
      expect.objectContaining({ check: 'HTTP port', status: 'problem', text: naming('discord') }),
    );
  });

  it('names an OCR language that is not installed, and its package', async () => {
    const { fixes } = await doctor(scratchFolder(), { OCR_LANGUAGES: 'eng, zzz' });
    expect(fixes).toEqual({ 'OCR languages': naming('@tesseract.js-data/zzz') });
  });

  it('finds workers that have too little memory', async () => {
    expect((await doctor(scratchFolder(), { WORKER_MB: 4 })).fixes).toEqual({ Workers: naming('WORKER_MB') });
  });

  it.each([
    [['@resvg'], ['Pictures', 'Formulas', 'OCR']],
    [['mathjax'], ['Formulas']],
    [['fsrs-browser'], ['Optimiser']],
    [['better-sqlite3'], ['Database']],
  ])('finds an install without %j', async (libraries, checks) => {
    const { fixes } = await doctor(scratchFolder(), {}, copyPackage(libraries));
    expect(fixes).toEqual(Object.fromEntries(checks.map((check) => [check, naming('npm ci')])));
  });

  it('finds fonts that draw nothing, and a SQLite that was never built', async () => {
    const copy = copyPackage(['dejavu-fonts-ttf', 'better-sqlite3']);
    const fonts = `${copy}/node_modules/dejavu-fonts-ttf/ttf`;
    mkdirSync(fonts, { recursive: true });
    for (const name of readdirSync(`${ROOT}/node_modules/dejavu-fonts-ttf/ttf`)) writeFileSync(`${fonts}/${name}`, '');
    for (const name of ['lib', 'package.json']) {
      const part = `node_modules/better-sqlite3/${name}`;
      cpSync(`${ROOT}/${part}`, `${copy}/${part}`, { recursive: true });
    }
    expect((await doctor(scratchFolder(), {}, copy)).fixes).toEqual({
      Database: naming('npm rebuild better-sqlite3'),
      Pictures: naming('npm ci'),
      OCR: naming('npm ci'),
    });
  });
});
