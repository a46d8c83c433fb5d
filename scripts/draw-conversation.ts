// Draws the README's picture from what the bot really sends: npx tsx scripts/draw-conversation.ts
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { createCore } from '../src/app.ts';
import { openStore } from '../src/store/open.ts';
import { connect } from '../test/contract/bots.ts';
import { drawChat } from '../test/contract/drawing.ts';
import { Student } from '../test/contract/student.ts';

const NOTES = `What makes ATP?\tThe mitochondrion
Where are proteins made?\tOn ribosomes
What holds the cell’s DNA?\tThe nucleus
`;

const folder = await mkdtemp(join(tmpdir(), 'deckhand-'));
const log = pino({ level: 'warn' });
const store = await openStore(join(folder, 'deckhand.db'));
const core = createCore({ store, log });
const { platform, bot } = await connect('telegram', core, log);
try {
  const student = new Student(platform.user('Student'));
  await student.upload('Cell biology.txt', NOTES);
  await student.tap('Study', 'Show answer');
  const columns = student.transcript.map((step) => [step]);
  await drawChat(columns, join(import.meta.dirname, '../docs/conversation.png'), 1.5);
} finally {
  await bot.stop();
  await Promise.all([platform.close(), core.close()]);
  await store.close();
  await rm(folder, { recursive: true });
}
