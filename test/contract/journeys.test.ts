import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { chunks } from '../../src/lib/arrays.ts';
import { LECTURE, notesIn, termsInDeck } from '../features/make/notes.ts';
import type { TelegramOutcome } from '../stand-ins/telegram/outcome.ts';
import type { TelegramPerson } from '../stand-ins/telegram/person.ts';
import { hasSamples, sample } from '../support/samples.ts';
import { DAY, HOUR } from '../support/world.ts';
import { PLATFORMS } from './bots.ts';
import { drawChat } from './drawing.ts';
import { SPANISH } from './files.ts';
import { startRig } from './rig.ts';
import { type Step, Student, studyToTheEnd } from './student.ts';

const MESSY_NOTES = `mitochondrion - makes ATP
ribosome - makes protiens
nucleus - holds the DNA

lysosome digests waste
vacuole - stores water
chloroplast - captures light
`;

const SCRIPTS = `שלום, מה שלומך?\tHello, how are you?
Thank you (very much)!\tشكراً جزيلاً!
كم عمرك؟\tעשרים (20)
図書館で日本語を勉強します。\t我在图书馆学习日语。
안녕하세요\tこんにちは
`;

/** No screen is a dead end or a wall of text. With DRAW_TO set to a folder, the journey is also drawn there. */
async function review(title: string, steps: Step[]): Promise<void> {
  for (const { what, outcome } of steps) {
    const last = outcome.messages.at(-1);
    expect.soft(outcome.form ?? outcome.toast ?? last, `an answer to ${what}`).toBeDefined();
    expect.soft(last?.text.length ?? 0, `the length of the answer to ${what}`).toBeLessThan(900);
    if (last && !last.ephemeral)
      expect
        .soft(
          outcome.messages.flatMap(({ buttons }) => buttons),
          `a way on from ${what}`,
        )
        .not.toEqual([]);
  }
  if (!process.env.DRAW_TO) return;
  await drawChat([...chunks(steps, Math.ceil(steps.length / 5))], join(process.env.DRAW_TO, `${title}.png`));
}

const lastDeck = ({ labels }: Student): string => labels.findLast((label) => /^(Open|\d)/.test(label))!;

describe.each(PLATFORMS)('a student on %s', (name) => {
  it('answers a card within three actions of the first message', async () => {
    const { ana, world } = await startRig(name);
    await ana.send(name === 'telegram' ? '/start' : 'hi');
    if (!ana.labels.includes('Show answer')) await ana.tap('Study');
    await ana.tap('Show answer', 'Yes');
    await review(`${name}-first`, ana.transcript);
    expect(await world.rows('reviews')).toHaveLength(1);
    expect(ana.transcript.slice(1).length).toBeLessThanOrEqual(3);
  });

  it('uploads lecture notes, drops one draft, edits one, imports and studies, by buttons alone', async () => {
    const { ana, world } = await startRig(name);
    await ana.upload('Volcanoes.md', LECTURE);
    expect(await notesIn(world, 'Volcanoes')).toEqual([]);
    expect((await ana.tap('2')).text).toContain(
      'A wide hollow that forms when a volcano collapses is called a caldera.',
    );
    await ana.tap('Drop', 'Next ›', '6', 'Edit');
    await ana.change('Question', 'Which glass forms when lava cools very quickly?');
    await ana.tap('Import');

    const notes = await notesIn(world, 'Volcanoes');
    expect(await termsInDeck(world, 'Volcanoes')).toEqual([
      'magma',
      'pumice',
      'lahar',
      'fumarole',
      'obsidian',
      'tephra',
    ]);
    expect(notes[4]).toMatchObject({
      front: 'Which glass forms when lava cools very quickly?',
      passage: 'The dark glass that forms when lava cools very quickly is called obsidian.',
    });
    await ana.tap('Study', 'Show answer', 'Yes');
    await review(`${name}-lecture`, ana.transcript);
    await studyToTheEnd(ana);
    expect(await world.rows('reviews')).toHaveLength(6);
  });

  it('mends messy notes, corrects a card in mid-session, returns by a reminder and reads the report', async () => {
    const { ana, world } = await startRig(name);
    await ana.upload('Cells.txt', MESSY_NOTES);
    await ana.tap('Fix line 5');
    await ana.reply('lysosome - digests waste');
    if (ana.labels.includes('Cancel')) await ana.tap('Import');
    expect(ana.screen.text).toContain('6 cards');

    await ana.tap('Study', 'Show answer', 'Yes', 'Show answer', 'Edit');
    expect((await ana.change('Answer', 'makes proteins')).text).toContain('makes proteins');
    await ana.tap('No', 'Stop', 'Decks', 'More', 'Reminder', '18:00');

    for (const wait of [6 * HOUR, DAY, DAY, DAY]) {
      world.advance(wait);
      await world.core.tick();
    }
    expect(ana.notice('Three days later').text).toContain('Time to study');
    await ana.tap('Study', 'Show answer', 'Yes', 'Stop', 'Report');
    await review(`${name}-notes`, ana.transcript);
    expect(ana.screen.text).toMatch(/streak/i);
    expect(ana.screen.files).not.toEqual([]);
  });

  it.skipIf(!hasSamples)('brings an Anki deck with pictures and history, and sets an exam', async () => {
    const { ana, world } = await startRig(name, { start: '2026-10-05T12:00:00Z' });
    await ana.upload('My collection.apkg', sample('anki21b-media-history.apkg'));
    if (ana.labels.includes('Cancel')) await ana.tap('Import');
    expect((await world.rows('reviews')).length).toBeGreaterThan(0);
    await ana.tap('Study');
    while (ana.screen.files.length === 0) await ana.tap(ana.labels.includes('Yes') ? 'Yes' : 'Show answer');
    await ana.tap('Stop', 'Decks');
    await ana.tap(lastDeck(ana), 'More', 'Set an exam');
    await ana.reply('in 2 weeks');
    await review(`${name}-anki`, ana.transcript);
    expect(ana.screen.text).toMatch(/Exam for .* in 14 days/);
  });

  it('hosts a quiz, shares the deck and links the other platform', async () => {
    const { ana, world, platform } = await startRig(name);
    await ana.upload('Spanish.txt', SPANISH);
    const room = platform.room('class');
    const [host, ben] = ['Ana', 'Ben'].map((user) => new Student(platform.user(user, room))) as [Student, Student];
    await host.send('/quiz Spanish 1');
    const [, right] = SPANISH.split('\n')
      .map((line) => line.split('\t'))
      .find(([front]) => host.screen.text.includes(front!))!;
    await host.tap(right!);
    await ben.tap(ben.labels.find((label) => !label.includes(right!))!);
    await expect
      .poll(
        async () => {
          world.advance(5000);
          await world.core.tick();
          return room.messages().at(-1)?.text;
        },
        { timeout: 60_000 },
      )
      .toMatch(/Quiz over.*Ana/s);
    ben.notice('When time is up');
    const { redirect } = (await ben.tap('Study what I missed')) as TelegramOutcome;
    const missed = redirect ? await (ben.person as TelegramPerson).follow(redirect) : ben.screen;
    expect(missed.text).toContain('Missed in Spanish');

    await ana.send('/list');
    await ana.tap('More', 'Share');
    const cy = new Student(platform.user('Cy'));
    await cy.send(/\/get \S+/.exec(ana.screen.text)![0]);
    expect(cy.screen.text).toMatch(/3 cards.*Spanish|Spanish.*3 cards/);

    await ana.send('/decks');
    await ana.tap('More', 'Link');
    const other = (await startRig(name === 'discord' ? 'telegram' : 'discord', { world })).ana;
    await other.send(/\/link \S+/.exec(ana.screen.text)![0]);
    expect((await other.tap('Confirm', 'Decks')).text).toContain('Spanish');
    await review(
      `${name}-together`,
      [host, ben, ana, cy, other].flatMap(({ transcript }) => transcript),
    );
  });

  it('sees right-to-left and CJK cards as they were written', async () => {
    const { ana } = await startRig(name);
    await ana.upload('עברית 1.txt', SCRIPTS);
    if (ana.labels.includes('Cancel')) await ana.tap('Import');
    await ana.tap('Study', 'Show answer', 'No');
    await studyToTheEnd(ana);
    const shown = ana.transcript.flatMap(({ outcome }) => outcome.text.split('\n'));
    expect(shown).toEqual(expect.arrayContaining(SCRIPTS.trim().split(/[\t\n]/)));
    await ana.send('/decks');
    await ana.tap(lastDeck(ana), 'More', 'Match');
    await review(`${name}-scripts`, ana.transcript);
  });
});
