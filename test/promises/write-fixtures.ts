// Writes what this version stores and offers, for later versions to be tested against.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { manyCards, PNG } from '../support/collection.ts';
import { TABLE_NAMES } from '../support/tables.ts';
import { DAY, World } from '../support/world.ts';
import { FIXTURES, migrationDigests } from './releases.ts';
import { declaredSurface } from './surface.ts';
import { writeInFlight } from './write-in-flight.ts';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const folder = join(FIXTURES, version);
if (existsSync(folder)) throw new Error(`${folder} exists. Raise the version in package.json first.`);
mkdirSync(folder, { recursive: true });

const world = new World(join(folder, 'deckhand.db'), {});
await world.start();
const chat = world.chat('student', { platform: 'telegram' });
const save = async (line: string, name: string) =>
  writeFileSync(join(folder, name), (await chat.send(line)).files[0]!.bytes);

await chat.send(
  'settings timezone Tokyo',
  'theme dark',
  'remind 20:00',
  'create Kinds::Inner',
  manyCards(2),
  'cd Kinds',
);
await chat.send('add q/plain a/card h/a hint t/two words', 'add 猫:::cat', 'add {{c1::Io}} orbits {{c2::Jupiter}}');
await chat.send('add q/Red? a/Mars i/Venus', 'addc f/_ and _ b/salt, pepper', 'add rest:ing', 'suspend 6');
await chat.upload('picture.png', PNG, 'add pictured:card');
await chat.send('exam Kinds in 30 days', 'share Kinds', 'test Kinds 2', 'wrong', 'next', 'stop');
world.advance(2 * DAY);
await chat.send('cd Kinds', 'add undone:later', 'delete 8', 'study Kinds', 'flip', 'yes', 'flip', 'no');
await save('/backup', 'backup.zip');
for (const format of ['csv', 'txt', 'md', 'json', 'apkg']) await save(`/export Kinds ${format}`, `Kinds.${format}`);
const { buttons, card } = await chat.send('/resume');

const rows = Object.fromEntries(await Promise.all(TABLE_NAMES.map(async (name) => [name, await world.rows(name)])));
rows.media = rows.media.map(({ bytes, ...row }: any) => row);
const expected = { now: world.now, button: buttons[0]!.data, card, migrations: migrationDigests(), rows };
await world.stop();
new Database(world.url).exec('PRAGMA journal_mode = DELETE; PRAGMA page_size = 512; VACUUM').close();
writeFileSync(join(folder, 'expected.json'), `${JSON.stringify(expected)}\n`);
writeFileSync(join(folder, 'surface.txt'), `${declaredSurface().join('\n')}\n`);
await writeInFlight(folder);
