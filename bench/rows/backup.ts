import { hash, randomBytes } from 'node:crypto';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS, MB } from '../../src/lib/limits.ts';
import type { Store } from '../../src/store/store.ts';
import { Child } from '../child.ts';
import { type Figure, formatValue, ratioOf } from '../measure.ts';
import { BIN, openStore, upsertRows } from '../product.ts';
import { runSql, seedAccount } from '../seed.ts';
import type { Site } from '../site.ts';

const MOST_MB = 400;
const PICTURE_BYTES = MB / 4;
const CARDS_PER_PICTURE = 4;
const ANSWERS_PER_SESSION = 50;

interface Answer {
  ok: boolean;
  view: string;
  text: string;
  files: { path: string }[];
}

/** Gives the first cards of the account pictures, each shared by cards that are far apart. */
async function addPictures(store: Store, account: number, bytes: number): Promise<void> {
  const count = Math.floor(bytes / PICTURE_BYTES);
  for (let index = 0; index < count; index++) {
    const picture = randomBytes(PICTURE_BYTES);
    const file = { account, hash: hash('sha256', picture), size: PICTURE_BYTES, addedAt: Date.now(), bytes: picture };
    await store.transaction([], (tx) => upsertRows(tx, 'media', [file]));
    const media = JSON.stringify([{ hash: file.hash, name: `${index}.png`, kind: 'image', side: 'front' }]);
    const ids = Array.from({ length: CARDS_PER_PICTURE }, (_, use) => 2 + 2 * (use * count + index));
    await runSql(store, `UPDATE notes SET media = '${media}' WHERE account = ${account} AND id IN (${ids.join()})`);
  }
}

/** Puts the answers into sessions, each of neighbouring cards on one day. */
async function addSessions(store: Store, account: number): Promise<void> {
  const ofAccount = `account = ${account}`;
  await runSql(
    store,
    `UPDATE reviews SET session = day * 100000 + card / ${2 * ANSWERS_PER_SESSION} WHERE ${ofAccount}`,
  );
  await runSql(
    store,
    `INSERT INTO sessions (account, id, mode, title, deck, started_at, ended_at, attempts, correct)
     SELECT account, session, 'study', 'Vocabulary', deck, min(at), max(at), count(*), sum(rating > 1)
     FROM reviews WHERE ${ofAccount} GROUP BY session`,
  );
}

async function rowsIn(store: Store, account: string): Promise<string> {
  const tables = ['decks', 'notes', 'cards', 'reviews', 'sessions', 'media'];
  const counts = tables.map((table) => `(SELECT count(*) FROM ${table} WHERE account = ${account})`);
  return (await runSql(store, `SELECT ${counts.join()}`)).join();
}

/** The real command, in a terminal of its own. */
class Terminal {
  readonly #child: Child;

  constructor(site: Site, settings: Record<string, string>, user: string) {
    this.#child = new Child(site, [BIN, 'chat', '--json', '--user', user], settings);
  }

  async send(line: string): Promise<Answer> {
    const answer = JSON.parse(await this.#child.ask(line)) as Answer;
    if (!answer.ok) throw new Error(answer.text);
    return answer;
  }

  stop(): Promise<void> {
    return this.#child.stop();
  }

  /** Ends it, and gives its peak memory. The sum counts both peaks as if they came at once. */
  async peak(name: string, detail: string): Promise<Figure> {
    const [bot, value] = [this.#child.peakMegabytes(), this.#child.peakMegabytesWithWorkers()];
    await this.#child.stop();
    const shares = `bot ${formatValue(bot)} and workers ${formatValue(value - bot)} MB`;
    return { name, value, detail: `${shares}; ${detail}`, atMost: MOST_MB };
  }
}

async function seedTerminalUser(store: Store, user: string, cards: number, mediaBytes: number): Promise<number> {
  const account = await seedAccount(store, user, cards, 3);
  await addSessions(store, account);
  await addPictures(store, account, mediaBytes);
  await runSql(store, `UPDATE identities SET platform = 'terminal' WHERE account = ${account}`);
  return account;
}

const megabytesOf = ({ files }: Answer): number => files.reduce((sum, { path }) => sum + statSync(path).size / MB, 0);

const secondsSince = (start: number): string => `${formatValue((performance.now() - start) / 1000)} s`;

/** An account at the limits, all in one deck, is backed up and then restored part by part into a new one. */
async function* memory(site: Site, store: Store, url: string): AsyncGenerator<Figure> {
  const [cards, mediaBytes] = [site.scaled(DEFAULT_LIMITS.accountCards), site.scaled(DEFAULT_LIMITS.mediaBytes)];
  const account = await seedTerminalUser(store, 'full', cards, mediaBytes);
  const what = `${formatValue(cards)} cards and ${formatValue(mediaBytes / MB)} MB`;

  const owner = new Terminal(site, { DATABASE_URL: url }, 'full');
  let start = performance.now();
  const written = await owner.send('backup');
  const parts = `${formatValue(megabytesOf(written))} MB in ${written.files.length} parts`;
  yield await owner.peak(`Peak MB, backing up ${what}`, `${parts}, ${secondsSince(start)}`);

  const heir = new Terminal(site, { DATABASE_URL: url }, 'heir');
  start = performance.now();
  // Backwards, so that the parts with the pictures go into an account that is nearly full.
  for (const { path } of written.files.toReversed()) {
    if ((await heir.send(`import ${path}`)).view === 'import') await heir.send('confirm');
    rmSync(path);
  }
  const figure = await heir.peak(`Peak MB, restoring ${what}`, secondsSince(start));
  const restored = await rowsIn(store, `(SELECT account FROM identities WHERE user_id = 'heir')`);
  const original = await rowsIn(store, String(account));
  if (restored !== original) throw new Error(`The restored account has ${restored} rows, in place of ${original}.`);
  yield figure;
}

async function* sizes(site: Site, store: Store, url: string): AsyncGenerator<Figure> {
  const [megabytes, limit] = [site.scaled(46), site.scaled(10)];
  await seedTerminalUser(store, 'artist', site.scaled(2000), megabytes * MB);
  const terminal = new Terminal(site, { DATABASE_URL: url, MAX_UPLOAD_MB: String(limit) }, 'artist');
  for (const command of ['backup', 'export 1 apkg']) {
    const split = megabytesOf(await terminal.send(command));
    const name = `Parts of ${limit} MB from “${command}” against their pictures`;
    yield { name, ...ratioOf([[split, megabytes]], 'MB'), atMost: 1.1 };
  }
  await terminal.stop();
}

/** It has a database of its own, as it would slow the rows after it. */
export async function* backup(site: Site): AsyncGenerator<Figure> {
  const folder = join(site.folder, 'backup');
  const url = join(folder, 'backup.db');
  const store = await openStore(url);
  try {
    yield* sizes(site, store, url);
    yield* memory(site, store, url);
  } finally {
    await store.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
