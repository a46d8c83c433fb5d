import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { BackupSeries } from '../../../adapters/cli/auto-backup.ts';
import { MIGRATIONS_TABLE } from '../../../src/store/migrations.ts';
import { chat, Deckhand, run, until } from '../../support/program.ts';
import { ROOT, scratchFolder } from '../../support/scratch.ts';
import { HOUR } from '../../support/world.ts';
import { addMigration, copyPackage } from './package-copy.ts';

function inDatabase<T>(file: string, work: (db: Database.Database) => T): T {
  const db = new Database(file);
  try {
    return work(db);
  } finally {
    db.close();
  }
}

describe('deckhand backup', () => {
  it('copies a database that is being written, and the documented steps restore it after a crash', async () => {
    const folder = scratchFolder();
    const live = new Deckhand(folder, ['chat', '--json']);
    const add = (from: number, count: number) =>
      live.child.stdin.write(Array.from({ length: count }, (_, n) => `add word${from + n}:${n}\n`).join(''));
    live.child.stdin.write('create Kept\n');
    add(0, 500);
    await until(() => live.lines().length > 20);
    expect(await run(folder, ['backup', 'safe/copy.db'])).toMatchObject({ status: 0, stderr: '' });
    live.child.stdin.write('create Later\n');
    await until(() => live.lines().length === 502);
    expect(live.lines().filter((answer) => !answer.ok)).toEqual([]);
    await live.signal('SIGKILL');
    expect(existsSync(`${folder}/data/deckhand.db-wal`)).toBe(true);

    const [, steps] = /```sh restore\n([^]*?)```/.exec(readFileSync(`${ROOT}/docs/hosting.md`, 'utf8'))!;
    execFileSync('sh', ['-ec', steps!], { cwd: folder, env: { ...process.env, BACKUP: 'safe/copy.db' } });

    const [decks, found] = await chat(folder, ['decks', 'find word19']);
    expect(decks.text).toContain('Kept');
    expect(decks.text).not.toContain('Later');
    expect(found.text).toMatch(/word19.*19/);
    expect(readdirSync(`${folder}/safe`)).toEqual(['copy.db']);
  });

  it('refuses a missing database, a file that exists and PostgreSQL, and leaves nothing behind', async () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/taken.db`, 'precious');
    const refusal = async (file: string, settings = {}) => {
      const { status, stderr } = await run(folder, ['backup', file], { settings });
      expect(status).toBe(1);
      return stderr;
    };
    expect(await refusal('new.db')).toContain('no database at data/deckhand.db');
    expect(await refusal('taken.db', { DATABASE_URL: 'taken.db' })).toContain('exists already');
    expect(await refusal('new.db', { DATABASE_URL: 'taken.db' })).toContain('not a database');
    expect(await refusal('new.db', { DATABASE_URL: 'postgres://127.0.0.1/none' })).toContain('pg_dump');
    expect(readdirSync(folder)).toEqual(['taken.db']);
    expect(readFileSync(`${folder}/taken.db`, 'utf8')).toBe('precious');
  });
});

describe('automatic backups', () => {
  const seriesIn = (folder: string) =>
    new BackupSeries({ DATABASE_URL: `${folder}/cards.db`, BACKUP_HOURS: 24, BACKUP_KEEP: 2 }, 'timed');
  const write = (file: string) => writeFile(file, '');

  it('keep the newest few, and touch no other file', async () => {
    const series = seriesIn(scratchFolder());
    const others = ['cards-before-upgrade-20200101T000000Z.db', 'cards-timed-mine.db'];
    mkdirSync(series.folder);
    for (const name of [...others, 'cards-timed-20200101T000000Z.db.7.partial'])
      await write(`${series.folder}/${name}`);
    for (const day of [1, 2, 3]) await series.add(new Date(Date.UTC(2026, 0, day)), write);
    await expect(series.add(new Date(), () => Promise.reject(new Error('full')))).rejects.toThrow('full');
    const kept = ['cards-timed-20260102T000000Z.db', 'cards-timed-20260103T000000Z.db'];
    expect(readdirSync(series.folder).sort()).toEqual([...others, ...kept].sort());
  });

  it('are due when the latest is old enough', async () => {
    const series = seriesIn(scratchFolder());
    expect(series.isDue(new Date(), 24)).toBe(true);
    await series.add(new Date(), write);
    expect(series.isDue(new Date(Date.now() + 23 * HOUR), 24)).toBe(false);
    expect(series.isDue(new Date(Date.now() + 25 * HOUR), 24)).toBe(true);
  });
});

describe('an upgrade', () => {
  it('backs the database up before it migrates, and does not migrate if it cannot', async () => {
    const folder = scratchFolder();
    await chat(folder, ['create Old']);
    const copy = copyPackage();
    addMigration(copy);
    const next = `${copy}/dist/adapters/main.js`;
    const hasNewTable = (file: string) =>
      inDatabase(`${folder}/${file}`, (db) =>
        Boolean(db.prepare("SELECT 1 FROM sqlite_master WHERE name = 'added'").get()),
      );
    const start = (env: object) =>
      execFileSync(process.execPath, [next, 'chat'], { cwd: folder, env: { ...env }, stdio: 'pipe' });

    writeFileSync(`${folder}/a-file`, '');
    expect(() => start({ BACKUP_DIR: 'a-file' })).toThrow(/no backup of it could be written in a-file/);
    expect(hasNewTable('data/deckhand.db')).toBe(false);

    start({});
    const backups = readdirSync(`${folder}/data/backups`);
    expect(backups).toEqual([expect.stringMatching(/^deckhand-before-upgrade-.*\.db$/)]);
    expect(hasNewTable('data/deckhand.db')).toBe(true);
    const [decks] = await chat(folder, ['decks'], { DATABASE_URL: `data/backups/${backups[0]}` });
    expect(decks.text).toContain('Old');
  });

  it('cannot be gone back on by mistake: a newer database is refused untouched', async () => {
    const folder = scratchFolder();
    const file = `${folder}/data/deckhand.db`;
    await chat(folder, ['decks']);
    inDatabase(file, (db) => db.exec(`INSERT INTO ${MIGRATIONS_TABLE} VALUES (9999)`));
    const before = readFileSync(file);
    expect(await run(folder, ['chat'])).toMatchObject({ status: 1, stderr: expect.stringContaining('newer version') });
    expect(readFileSync(file).equals(before)).toBe(true);
  });
});
